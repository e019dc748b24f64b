using Stackhaul.Scaling;
using Stackhaul.Transport;

namespace Stackhaul.Regions;

/// <summary>
/// An instance cut in two at the leftover: the follower ships it, and the leader the rest of the supplies. In a shortage the
/// imaginary source has a leftover like any other, which the total fixes.
/// </summary>
internal sealed class LeftoverSpace
{
    private readonly WorkMeter meter;
    private readonly int tieSign;

    public LeftoverSpace(Instance instance, TieRule ties, WorkMeter meter)
    {
        (Instance, this.meter, tieSign) = (instance, meter, ties == TieRule.Optimistic ? 1 : -1);
        Levels = instance.Goal == FollowerGoal.Time ? new TimeLevels(instance, meter) : null;

        // Surplus is part of the leftover even if the follower has nothing to deliver, where the instance gives it to the leader.
        bool hasSurplus = instance.DestinationOf is [.., Instance.Imaginary];
        bool surplusIsLeft = hasSurplus && instance.Goal is null && instance.Problem.Surplus == Party.Follower;
        int[] destinations = [.. Enumerable.Range(0, instance.DestinationCount)];
        LeaderDestinations = destinations[..(instance.LeaderCount - (surplusIsLeft ? 1 : 0))];
        FollowerDestinations = destinations[LeaderDestinations.Length..];
        Amounts = new Amounts(Widen(instance.Supply), Widen(instance.Demand), FollowerDestinations);
        RowOf = [.. Enumerable.Repeat(-1, instance.Problem.Sources.Count)];
        for (int row = 0; row < Sources && instance.SourceOf[row] != Instance.Imaginary; row++)
        {
            RowOf[instance.SourceOf[row]] = row;
        }
    }

    public Instance Instance { get; }

    /// <summary>The ranks of a time follower's times; null for any other.</summary>
    public TimeLevels? Levels { get; }

    public Amounts Amounts { get; }

    public int[] LeaderDestinations { get; }

    public int[] FollowerDestinations { get; }

    /// <summary>For each of the problem's sources, its index in the instance, or −1 if it has no supply.</summary>
    public int[] RowOf { get; }

    public int Sources => Instance.SourceCount;

    /// <summary>Roughly the effort that one cell takes, so that hopeless work need not be begun.</summary>
    public double StepsPerCell => 100.0 * Sources * Sources * (Sources + (Instance.DestinationCount / 4.0));

    public static LeftoverBounds BoundsOfNothing(Problem problem) =>
        new() { Least = Array.AsReadOnly(new decimal[problem.Sources.Count]), Most = Array.AsReadOnly(new decimal[problem.Sources.Count]) };

    public LeftoverBounds Bounds()
    {
        Int128 total = Amounts.TotalLeftover;
        Int128[] least = Array.ConvertAll(Amounts.Supplies, supply => Int128.Max(0, total - (Instance.TotalUnits - supply)));
        Int128[] most = Array.ConvertAll(Amounts.Supplies, supply => Int128.Min(supply, total));
        bool shortage = Instance.SourceOf is [.., Instance.Imaginary];
        return new LeftoverBounds
        {
            Least = Quantities(least),
            Most = Quantities(most),
            LeastTotal = Instance.Scale.Quantity(shortage ? total - most[^1] : total),
            MostTotal = Instance.Scale.Quantity(shortage ? total - least[^1] : total),
            FixedSource = shortage || Sources == 0 ? null : Instance.SourceOf[^1],
        };
    }

    /// <summary>Units at the instance's sources, as quantities at the problem's.</summary>
    public IReadOnlyList<decimal> Quantities(Int128[] units) => [.. RowOf.Select(row => row < 0 ? 0 : Instance.Scale.Quantity(units[row]))];

    /// <summary>The open lanes; for a time follower, those up to a level.</summary>
    public Func<int, int, bool> LanesUpTo(int level) =>
        Levels is { } levels ? (source, destination) => levels.IsOpen(source, destination, level) : Instance.IsOpen;

    /// <summary>The leader's cheapest way to serve some destinations over some lanes.</summary>
    public Side LeaderSide(int[] destinations, Func<int, int, bool> isOpen, Effort effort) =>
        new(Sources, destinations, (i, j) => isOpen(i, j) ? Instance.OpenCost<Int128>(i, j) : null, (_, _) => 0, effort);

    /// <summary>
    /// The follower's choice over some lanes. To a time follower all that are fast enough are alike, and only ties are left.
    /// </summary>
    public Side FollowerSide(Func<int, int, bool> isOpen, Effort effort)
    {
        Int128 Tie(int source, int destination) => tieSign * Instance.OpenCost<Int128>(source, destination);
        return Instance.Goal == FollowerGoal.Cost
            ? new Side(Sources, FollowerDestinations, (i, j) => isOpen(i, j) ? Instance.FollowerCost<Int128>(i, j) : null, Tie, effort)
            : new Side(Sources, FollowerDestinations, (i, j) => isOpen(i, j) ? Tie(i, j) : null, (_, _) => 0, effort);
    }

    /// <summary>
    /// How much of their demands some of the instance's destinations can get from a stock. Surplus is left out: it needs no lane.
    /// </summary>
    public MaxFlow Serve(int[] destinations, Int128[] stock, Func<int, int, bool> isOpen) => new(
        Array.ConvertAll(stock, amount => (long)amount),
        Array.ConvertAll(Real(destinations), destination => Instance.Demand[destination]),
        (source, column) => isOpen(source, destinations[column]),
        meter: meter);

    /// <summary>A party's destinations without the imaginary one, which is their last.</summary>
    public int[] Real(int[] destinations) =>
        Array.FindAll(destinations, destination => Instance.DestinationOf[destination] != Instance.Imaginary);

    private static Int128[] Widen(long[] amounts) => Array.ConvertAll(amounts, amount => (Int128)amount);
}
