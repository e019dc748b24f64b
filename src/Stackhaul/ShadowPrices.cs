using System.Collections.ObjectModel;

namespace Stackhaul;

/// <summary>
/// The prices that prove a plan optimal in a problem with no follower. Each is the change in the total cost for one more item of
/// an amount or a limit. Where the plan is degenerate, other prices would prove it too. Where demand goes unmet, the plan still
/// delivers all that it can, so more supply or capacity may deliver more, and cost more.
/// </summary>
public sealed class ShadowPrices
{
    private readonly Problem problem;

    // By node: what an item there is worth, and whether it would also lessen a shortage. The nodes are the places, numbered as the
    // rows of a network, and then the exits of the hubs that have a capacity.
    private readonly decimal[] worth;
    private readonly bool[] isShort;
    private readonly int[] hubExits;

    internal ShadowPrices(Problem problem, decimal[] worth, bool[] isShort, int[] hubExits) =>
        (this.problem, this.worth, this.isShort, this.hubExits) = (problem, worth, isShort, hubExits);

    /// <summary>For each source, the price of its supply: 0 where stock is left, and never above 0 unless demand goes unmet.</summary>
    public IReadOnlyList<decimal> Sources => field ??= Each(problem.Sources.Count, source => HasTooMuch(source) ? 0 : 0 - worth[source]);

    /// <summary>For each source, the price of its <see cref="Source.MustShip"/>: 0 or more, and 0 where it ships more.</summary>
    public IReadOnlyList<decimal> MustShip => field ??= Each(problem.Sources.Count, source => HasTooMuch(source) ? -worth[source] : 0);

    /// <summary>For each destination, the price of its demand.</summary>
    public IReadOnlyList<decimal> Destinations => field ??= Each(problem.Destinations.Count, PriceOfDemand);

    /// <summary>For each destination, the price of its <see cref="Destination.UpTo"/>: 0 or less, and 0 where it takes less.</summary>
    public IReadOnlyList<decimal> UpTo =>
        field ??= Each(problem.Destinations.Count, column => WouldTakeMore(column) ? worth[problem.RowOfReceiver(column)] : 0);

    /// <summary>For each hub, the price of its capacity: 0 unless it is full.</summary>
    /// <exception cref="OverflowException">One is beyond the range of a decimal.</exception>
    public IReadOnlyList<decimal> Hubs => field ??= Each(problem.Hubs.Count, PriceOfHub);

    /// <summary>
    /// How far a lane's <see cref="Problem.FullCost"/> is above the prices at its ends. On a full lane, that is the price of its
    /// capacity. On an empty one or one at its minimum, it is what an item more on it would add to the total cost.
    /// Null if the lane is closed, or if more on it would leave more demand unmet.
    /// </summary>
    /// <param name="source">The lane's row.</param>
    /// <param name="destination">The lane's column.</param>
    /// <exception cref="OverflowException">It is beyond the range of a decimal.</exception>
    public decimal? ReducedCost(int source, int destination)
    {
        decimal? cost = problem.FullCost[source, destination];
        int hub = source - problem.Sources.Count, to = problem.RowOfReceiver(destination);
        int from = (uint)hub < (uint)hubExits.Length ? hubExits[hub] : source;

        // The first difference lies between the source's price and the result, so it overflows only if the result does.
        return isShort[from] && !isShort[to] ? null : cost - worth[to] + worth[from];
    }

    private static ReadOnlyCollection<decimal> Each(int count, Func<int, decimal> priceAt) =>
        Array.AsReadOnly(Enumerable.Range(0, count).Select(priceAt).ToArray());

    private bool HasTooMuch(int source) => worth[source] < 0 && !isShort[source];

    private bool WouldTakeMore(int column) =>
        problem.Destinations[column].UpTo is not null && problem.RowOfReceiver(column) is var node && worth[node] < 0 && !isShort[node];

    // Demand that cannot be met without leaving other demand unmet is left unmet itself, if that is cheaper.
    private decimal PriceOfDemand(int column) => problem.RowOfReceiver(column) is var node && isShort[node]
        ? Math.Min(0, worth[node])
        : WouldTakeMore(column) ? 0 : worth[node];

    private decimal PriceOfHub(int hub)
    {
        (int entry, int exit) = (problem.Sources.Count + hub, hubExits[hub]);
        return isShort[entry] == isShort[exit] ? Math.Min(0, worth[entry] - worth[exit]) : isShort[exit] ? worth[entry] - worth[exit] : 0;
    }
}
