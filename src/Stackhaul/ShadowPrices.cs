namespace Stackhaul;

/// <summary>
/// The prices that prove a plan optimal in a problem with no follower: no open lane has a negative reduced cost, and every lane
/// in use has none. Where the plan is degenerate, other prices would prove it too.
/// </summary>
public sealed class ShadowPrices
{
    private readonly Problem problem;

    internal ShadowPrices(Problem problem, IReadOnlyList<decimal> sources, IReadOnlyList<decimal> destinations) =>
        (this.problem, Sources, Destinations) = (problem, sources, destinations);

    /// <summary>For each source, the change in the total cost per extra item of supply: 0 or less, and 0 where stock is left.</summary>
    public IReadOnlyList<decimal> Sources { get; }

    /// <summary>For each destination, the change in the total cost per extra item of demand.</summary>
    public IReadOnlyList<decimal> Destinations { get; }

    /// <summary>How far a lane's cost is above the sum of its two prices; null if the lane is closed.</summary>
    /// <exception cref="OverflowException">It is beyond the range of a decimal.</exception>
    public decimal? ReducedCost(int source, int destination)
    {
        // The first difference lies between the source's price and the result, so it overflows only if the result does.
        return problem.Cost[source, destination] - Destinations[destination] - Sources[source];
    }
}
