using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text;
using static System.FormattableString;

namespace Stackhaul.Tests.Networks;

/// <summary>
/// A problem with no follower as its definition has it, by names, with two ways to solve it that share nothing with the solver.
/// </summary>
internal sealed class Definitions(Problem problem, bool allowShortage)
{
    /// <summary>More than the costs of any test's plan differ by.</summary>
    public const decimal UnmetWeight = 100_000;

    private readonly Lane[] lanes = [.. problem.Cost.Figures().Select(lane =>
        new Lane(problem.Senders[lane.Row].Name, problem.Receivers[lane.Column].Name, lane.Figure)
        {
            Capacity = problem.Capacity?[lane.Row, lane.Column],
            Minimum = problem.Minimum?[lane.Row, lane.Column],
        })];

    /// <summary>A plan's cost plus its weighted unmet demand; null if it breaks a rule.</summary>
    public decimal? Judge(Plan plan)
    {
        var shipped = plan.Details.ToDictionary(lane => (lane.From, lane.To), lane => lane.Quantity);
        decimal[] quantities = Array.ConvertAll(lanes, lane => shipped.GetValueOrDefault((lane.From, lane.To)));
        Assert.Equal(shipped.Count, quantities.Count(quantity => quantity > 0));
        return Judge(quantities);
    }

    /// <summary>The least of all whole plans. A lane without a capacity must leave a source that nothing reaches.</summary>
    public decimal? BruteForce() => Best(new decimal[lanes.Length], 0);

    /// <summary>GLPK's optimum; null if there is none. Where it is not installed, the calling test is skipped.</summary>
    public decimal? Glpsol()
    {
        string folder = Directory.CreateTempSubdirectory("stackhaul-").FullName;
        try
        {
            File.WriteAllText(Path.Combine(folder, "model"), Model());
            var start = new ProcessStartInfo("glpsol", ["--math", "model", "--write", "result"]) { WorkingDirectory = folder, RedirectStandardOutput = true };
            using var process = Process.Start(start);
            string log = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            Assert.True(process.ExitCode == 0, log);
            string[] summary =
                File.ReadLines(Path.Combine(folder, "result")).First(line => line.StartsWith("s ", StringComparison.Ordinal)).Split(' ');
            return summary[4..^1] is ["f", "f"]
                ? Math.Round(decimal.Parse(summary[^1], NumberStyles.Float, CultureInfo.InvariantCulture), 3)
                : null;
        }
        catch (Win32Exception)
        {
            Assert.Skip("glpsol is not installed. Debian has it in glpk-utils.");
            throw;
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private decimal? Best(decimal[] quantities, int lane)
    {
        if (lane == lanes.Length)
        {
            return Judge(quantities);
        }

        decimal most = lanes[lane].Capacity ?? problem.Sources.First(source => source.Name == lanes[lane].From).Supply;
        return Enumerable.Range(0, (int)most + 1).Min(quantity =>
        {
            quantities[lane] = quantity;
            return Best(quantities, lane + 1);
        });
    }

    private decimal? Judge(decimal[] quantities)
    {
        ILookup<string, decimal> leaving = lanes.Zip(quantities).ToLookup(load => load.First.From, load => load.Second);
        ILookup<string, decimal> arriving = lanes.Zip(quantities).ToLookup(load => load.First.To, load => load.Second);
        decimal Out(IPlace place) => leaving[place.Name].Sum();
        decimal Net(IPlace place) => Out(place) - arriving[place.Name].Sum();
        bool keepsRules = problem.Sources.All(place => Net(place) >= place.MustShip && Net(place) <= place.Supply)
            && problem.Destinations.All(place => -Net(place) >= (allowShortage ? 0 : place.Demand) && -Net(place) <= (place.UpTo ?? place.Demand))
            && problem.Hubs.All(place => Net(place) == 0 && !(Out(place) > place.Capacity))
            && !lanes.Where((lane, k) => quantities[k] < lane.Minimum || quantities[k] > lane.Capacity).Any();
        return !keepsRules ? null
            : lanes.Select((lane, k) => lane.Cost * quantities[k]).Sum()
                + problem.Sources.Sum(place => place.Cost * Net(place))
                + problem.Hubs.Sum(place => place.Cost * Out(place))
                + problem.Destinations.Sum(place => UnmetWeight * Math.Max(0, place.Demand + Net(place)));
    }

    private string Model()
    {
        string Sum(Func<Lane, bool> counts) => $"(0{string.Concat(lanes.Select((lane, k) => counts(lane) ? $" + x{k}" : ""))})";
        string Out(IPlace place) => Sum(lane => lane.From == place.Name);
        string Net(IPlace place) => $"({Out(place)} - {Sum(lane => lane.To == place.Name)})";
        string Most(decimal? amount) => amount is null ? "" : Invariant($", <= {amount}");
        StringBuilder model = new(), cost = new("0");
        foreach ((int k, Lane lane) in lanes.Index())
        {
            model.AppendLine(Invariant($"var x{k} >= {lane.Minimum ?? 0}{Most(lane.Capacity)};"));
            cost.AppendLine(Invariant($" + ({lane.Cost}) * x{k}"));
        }

        foreach (Source place in problem.Sources)
        {
            model.AppendLine(
                Invariant($"var {place.Name} >= {place.MustShip}{Most(place.Supply)}; s.t. r{place.Name}: {place.Name} = {Net(place)};"));
            cost.AppendLine(Invariant($" + ({place.Cost}) * {place.Name}"));
        }

        foreach (Hub place in problem.Hubs)
        {
            model.AppendLine(Invariant($"var {place.Name} >= 0{Most(place.Capacity)}; s.t. r{place.Name}: {place.Name} = {Out(place)};"));
            model.AppendLine(Invariant($"s.t. n{place.Name}: 0 * {place.Name} = {Net(place)};"));
            cost.AppendLine(Invariant($" + ({place.Cost}) * {place.Name}"));
        }

        foreach (Destination place in problem.Destinations)
        {
            model.AppendLine(Invariant($"var {place.Name} >= {place.Demand}{Most(place.UpTo ?? place.Demand)};"));
            model.AppendLine(Invariant($"var u{place.Name} >= 0{Most(allowShortage ? place.Demand : 0)};"));
            model.AppendLine(Invariant($"s.t. r{place.Name}: u{place.Name} - {place.Name} = {Net(place)};"));
            cost.AppendLine(Invariant($" + {UnmetWeight} * u{place.Name}"));
        }

        return $"{model}minimize cost: {cost};\nend;\n";
    }
}
