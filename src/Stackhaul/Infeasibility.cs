using System.Globalization;
using Stackhaul.Scaling;

namespace Stackhaul;

/// <summary>A group of destinations that needs more than all the sources that reach it hold.</summary>
public sealed class Infeasibility
{
    private const int MostNames = 12;

    // Where only a part of the supplies is on offer, `part` names it, as in "has 20 left".
    internal Infeasibility(Problem problem, IReadOnlyList<int> destinations, IReadOnlyList<int> sources, decimal demand, decimal supply, string part = "")
    {
        (Destinations, Sources, Demand, Supply) = (destinations, sources, demand, supply);
        string needy = Names(destinations, j => problem.Destinations[j].Name);
        string holders = Names(sources, i => problem.Sources[i].Name);
        (string need, string them) = destinations.Count == 1 ? ("needs", "it") : ("together need", "them");
        string but = sources.Count switch
        {
            0 => $"no source has an open lane to {them}",
            1 => string.Create(CultureInfo.InvariantCulture, $"the only source that reaches {them}, {holders}, has {supply}{part}"),
            _ => string.Create(CultureInfo.InvariantCulture, $"the sources that reach {them}, {holders}, have {supply}{part} in all"),
        };
        Reason = string.Create(CultureInfo.InvariantCulture, $"{needy} {need} {demand}, but {but}.");
        if (part.Length == 0 && destinations.Count < problem.Destinations.Count && OverallShortage(problem) is { } totals)
        {
            Reason += totals;
        }
    }

    /// <summary>The destinations that cannot all be served, as indexes into <see cref="Problem.Destinations"/>.</summary>
    public IReadOnlyList<int> Destinations { get; }

    /// <summary>Every source with an open lane to one of them, as indexes into <see cref="Problem.Sources"/>.</summary>
    public IReadOnlyList<int> Sources { get; }

    /// <summary>What those destinations need in all.</summary>
    public decimal Demand { get; }

    /// <summary>What those sources can give them in all; less than <see cref="Demand"/>.</summary>
    public decimal Supply { get; }

    /// <summary>The same in a sentence, with the places' names as given. Long lists are cut short.</summary>
    public string Reason { get; }

    // Where the whole problem is short of stock, the smallest group alone would hide by how much.
    private static string? OverallShortage(Problem problem)
    {
        var scale = new UnitScale(problem);
        long demand = problem.Destinations.Sum(place => scale.Units(place.Demand)), supply = problem.Sources.Sum(place => scale.Units(place.Supply));
        return demand > supply
            ? string.Create(CultureInfo.InvariantCulture, $" Total demand is {scale.Quantity(demand)}, and total supply {scale.Quantity(supply)}.")
            : null;
    }

    private static string Names(IReadOnlyList<int> places, Func<int, string> nameOf)
    {
        List<string> names = [.. places.Take(places.Count > MostNames ? MostNames - 1 : MostNames).Select(nameOf)];
        if (names.Count < places.Count)
        {
            names.Add(string.Create(CultureInfo.InvariantCulture, $"{places.Count - names.Count} more"));
        }

        return names.Count < 2 ? string.Concat(names) : $"{string.Join(", ", names[..^1])} and {names[^1]}";
    }
}
