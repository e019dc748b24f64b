using System.Globalization;
using System.Text.RegularExpressions;
using Stackhaul.Files;

namespace Stackhaul.Bench;

/// <summary>A case is a problem file, or the name that <see cref="ProblemGenerator"/> gives a seeded problem.</summary>
internal static partial class Cases
{
    /// <summary>Sizes that MILP solvers can still prove.</summary>
    public static readonly string[] Race =
    [
        .. from shape in new[] { "cost-geo-30x15+15", "cost-opposed-16x8+8", "cost-uniform-20x10+10", "time-geo-30x15+15", "time-opposed-24x12+12", "time-uniform-30x15+15" }
           from seed in Enumerable.Range(1, 2)
           select $"{shape}-{seed}",
    ];

    public static readonly string[] Frontier =
    [
        "cost-geo-12x100+100-1", "cost-geo-60x30+30-1", "cost-opposed-22x11+11-1", "cost-uniform-200x20+6-1", "cost-uniform-26x13+13-1",
        "cost-uniform-8x50+50-1", "time-geo-100x50+50-1", "time-geo-12x100+100-1", "time-opposed-50x25+25-1", "time-uniform-60x30+30-1",
    ];

    public static readonly string[] Beyond =
    [
        "cost-geo-100x50+50-1", "cost-geo-30x250+250-1", "cost-opposed-30x15+15-1", "cost-uniform-100x50+50-1", "cost-uniform-30x15+15-1", "time-uniform-100x50+50-1",
    ];

    public static string[] Classic(params int[] sizes) =>
        [.. sizes.Select(size => $"classic-geo-{size}x{size}-1"), .. sizes.Select(size => $"classic-uniform-{size}x{size}-1")];

    public static string Title(string name) => File.Exists(name) ? Path.GetFileNameWithoutExtension(name) : name;

    public static long Lanes(string name)
    {
        LaneTable cost = Load(name).Cost;
        return (long)cost.Rows * cost.Columns;
    }

    public static Problem Load(string name)
    {
        if (File.Exists(name) || SeededName().Match(name) is not { Success: true } match)
        {
            return ProblemReader.Read(name).Problem;
        }

        int Number(string part) => match.Groups[part].Success ? int.Parse(match.Groups[part].Value, CultureInfo.InvariantCulture) : 0;
        return ProblemGenerator.Generate(new GeneratorOptions
        {
            Follower = Enum.TryParse(match.Groups["goal"].Value, ignoreCase: true, out FollowerGoal goal) ? goal : null,
            Family = Enum.Parse<ProblemFamily>(match.Groups["family"].Value, ignoreCase: true),
            Sources = Number("sources"),
            Destinations = Number("leaders") + Number("followers"),
            FollowerDestinations = Number("followers"),
            Seed = Number("seed"),
        });
    }

    /// <summary>The problem with a million times its amounts, plus a few units of noise that leave the surplus as it was.</summary>
    public static Problem WithHugeAmounts(Problem problem)
    {
        decimal[] supplies = [.. problem.Sources.Select(source => source.Supply * 1_000_000)];
        decimal[] demands = [.. problem.Destinations.Select(destination => destination.Demand * 1_000_000)];
        var random = new Random(1);
        for (int unit = 0; unit < 2 * (supplies.Length + demands.Length); unit++)
        {
            supplies[random.Next(supplies.Length)] += problem.Unit;
            demands[random.Next(demands.Length)] += problem.Unit;
        }

        return new Problem(
            problem.Sources.Select((source, i) => source with { Supply = supplies[i] }),
            problem.Destinations.Select((destination, j) => destination with { Demand = demands[j] }),
            problem.Cost,
            problem.Follower,
            problem.Options);
    }

    [GeneratedRegex(@"^(?<goal>cost|time|classic)-(?<family>geo|uniform|opposed)-(?<sources>[0-9]{1,8})x(?<leaders>[0-9]{1,8})(\+(?<followers>[0-9]{1,8}))?-(?<seed>[0-9]{1,9})$")]
    private static partial Regex SeededName();
}
