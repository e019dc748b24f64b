using Stackhaul.Scaling;
using static System.FormattableString;

namespace Stackhaul.Transport;

/// <summary>The sentences that say why a problem has no plan.</summary>
internal static class BottleneckText
{
    private const int MostNames = 12;
    private const int MostClauses = 8;
    private const string Lane = "the lane from ";

    /// <summary>The reason where no limit and no hub plays a part.</summary>
    public static string LackOfStock(Problem problem, Infeasibility group, string part)
    {
        string holders = Names(problem.Sources, group.Sources), them = group.Destinations.Count == 1 ? "it" : "them";
        string but = group.Sources.Count switch
        {
            0 => $"no source has an open lane to {them}",
            1 => Invariant($"the only source that reaches {them}, {holders}, has {group.Supply}{part}"),
            _ => Invariant($"the sources that reach {them}, {holders}, have {group.Supply}{part} in all"),
        };
        bool hidesMore = part.Length == 0 && group.Destinations.Count < problem.Destinations.Count;
        return $"{Need(problem, group.Destinations, group.Demand)}, but {but}.{(hidesMore ? OverallShortage(problem) : "")}";
    }

    public static string OutOfReach(List<string> needs, decimal needed, List<string> offers, decimal available) => offers.Count == 0
        ? $"{Asked(needs, needed)}, but no stock is within reach."
        : Invariant($"{Asked(needs, needed)}, but only {available} is within reach: {List(offers, MostClauses)}.");

    public static string NoRoom(List<string> needs, decimal needed, List<string> offers, decimal available) => offers.Count == 0
        ? $"{Asked(needs, needed)}, but those goods have nowhere to go."
        : Invariant($"{Asked(needs, needed)}, but there is room for only {available}: {List(offers, MostClauses)}.");

    public static string Contradiction(string need, string offer) => $"{Opening(need)}, but {offer}.";

    public static string Need(Problem problem, IReadOnlyList<int> destinations, decimal amount) =>
        Invariant($"{Names(problem.Destinations, destinations)} {(destinations.Count == 1 ? "needs" : "together need")} {amount}");

    public static string Take(Problem problem, IReadOnlyList<int> destinations, decimal amount) =>
        Invariant($"{Names(problem.Destinations, destinations)} {(destinations.Count == 1 ? "takes" : "together take")} at most {amount}");

    public static string Hold(Problem problem, IReadOnlyList<int> sources, decimal amount, string part) =>
        Invariant($"{Names(problem.Sources, sources)} {(sources.Count == 1 ? "has" : "together have")} {amount}{part}");

    public static string Clause(Limit limit) => limit.Kind switch
    {
        LimitKind.LaneCapacity => Invariant($"{Lane}{limit.Place.Name} to {limit.To!.Name} can carry at most {limit.Amount}"),
        LimitKind.LaneMinimum => Invariant($"{Lane}{limit.Place.Name} to {limit.To!.Name} must carry at least {limit.Amount}"),
        LimitKind.HubCapacity => Invariant($"{limit.Place.Name} can pass on at most {limit.Amount}"),
        LimitKind.MustShip => Invariant($"{limit.Place.Name} must ship at least {limit.Amount}"),
        _ => Invariant($"{limit.Place.Name} takes at most {limit.Amount}"),
    };

    public static string Rounding(Problem problem) => Invariant($" Limits count in whole units of {problem.Unit}.");

    public static string Names(IEnumerable<IPlace> places) => List([.. places.Select(place => place.Name)], MostNames);

    private static string Names(IReadOnlyList<IPlace> places, IReadOnlyList<int> chosen) => Names(chosen.Select(place => places[place]));

    private static string Asked(List<string> needs, decimal total) =>
        Opening(List(needs, MostClauses)) + (needs.Count > 1 ? Invariant($", which makes {total}") : "");

    // A name keeps its own spelling.
    private static string Opening(string text) => text.StartsWith(Lane, StringComparison.Ordinal) ? $"T{text[1..]}" : text;

    // Where the whole problem is short of stock, the smallest group alone would hide by how much.
    private static string OverallShortage(Problem problem)
    {
        var scale = new UnitScale(problem);
        long demand = problem.Destinations.Sum(place => scale.Units(place.Demand));
        long supply = problem.Sources.Sum(place => scale.Units(place.Supply));
        return demand > supply ? Invariant($" Total demand is {scale.Quantity(demand)}, and total supply {scale.Quantity(supply)}.") : "";
    }

    private static string List(List<string> items, int most)
    {
        List<string> shown = items.Count > most ? [.. items[..(most - 1)], Invariant($"{items.Count - most + 1} more")] : items;
        return shown.Count < 2 ? string.Concat(shown) : $"{string.Join(", ", shown[..^1])} and {shown[^1]}";
    }
}
