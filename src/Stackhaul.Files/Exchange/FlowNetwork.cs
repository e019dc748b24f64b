using Stackhaul.Files.Text;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Exchange;

/// <summary>An arc between two nodes, which count from 0: the least and the most that it carries, and its cost.</summary>
internal readonly record struct Arc(int From, int To, long Least, long Most, long Cost);

/// <summary>
/// A problem with no follower as a minimum-cost flow in 32-bit integers. The nodes are the sources, the hubs and the destinations;
/// then an exit for each hub that has a capacity; and last a spare node, if there is a surplus.
/// </summary>
internal sealed class FlowNetwork
{
    private readonly WholeAmounts amounts;
    private readonly int firstDestination;
    private readonly Dictionary<int, int> exits = [];

    // No lane of a network needs to carry more than this.
    private readonly long plenty;

    /// <exception cref="ExchangeException">There is a follower, a limit contradicts another, or a number is too large.</exception>
    public FlowNetwork(Problem problem)
    {
        Problem = problem.Follower is null
            ? problem
            : throw new ExchangeException("DIMACS has one objective, so it cannot hold a problem with a carrier. Write it as .lp or .mps.");
        amounts = new WholeAmounts(problem);
        firstDestination = problem.Sources.Count + problem.Hubs.Count;
        foreach (int hub in Enumerable.Range(0, problem.Hubs.Count).Where(hub => amounts.HubCapacity(hub) != WholeNumbers.Unlimited))
        {
            exits[problem.Sources.Count + hub] = firstDestination + problem.Destinations.Count + exits.Count;
        }

        Flows =
        [
            .. amounts.Supplies.Select(supply => Narrow(supply, "A supply")),
            .. new long[problem.Hubs.Count],
            .. amounts.Demands.Select(demand => -Narrow(demand, "A demand")),
            .. new long[exits.Count],
            .. HasSpare ? [-Narrow(amounts.Surplus, "The surplus")] : Array.Empty<long>(),
        ];
        CostUnit = WholeNumbers.FinestPlace(problem.FullCost.Figures().Select(lane => lane.Figure));
        plenty = problem.IsNetwork ? FindPlenty() : 0;
        CheckRanges();

        // Counting the arcs also checks every number, before anything is written.
        ArcCount = Arcs().LongCount();
    }

    public Problem Problem { get; }

    /// <summary>Each node's supply, or minus its demand, in the problem's unit.</summary>
    public long[] Flows { get; }

    public bool HasSpare => amounts.Surplus > 0;

    public long ArcCount { get; }

    /// <summary>What one unit of an arc's cost stands for.</summary>
    public decimal CostUnit { get; }

    /// <summary>What one unit of a flow's total cost stands for.</summary>
    public decimal MoneyUnit => CostUnit * Problem.Unit;

    /// <summary>Solvers disagree on how to say "unlimited", so no arc's capacity is more than it could ever need.</summary>
    public IEnumerable<Arc> Arcs() => amounts.Lanes().Select(ArcOf)
        .Concat(exits.Select(exit => new Arc(exit.Key, exit.Value, 0, Capacity(amounts.HubCapacity(exit.Key - Problem.Sources.Count), plenty), 0)))
        .Concat(HasSpare ? ArcsToSpare() : []);

    private static ExchangeException TooLarge(string what, decimal step) => new(
        $"{what}, counted in steps of {Plain.Number(step)}, does not fit the 32-bit integers of DIMACS. "
        + "Round the figures, or write the problem as .lp.");

    private static ExchangeException Contradiction(string what) =>
        new($"{what}, so there is no plan, and DIMACS cannot say so. Correct the limits, or write the problem as .lp.");

    private long Narrow(long amount, string what) => amount <= int.MaxValue ? amount : throw TooLarge(what, Problem.Unit);

    private long Capacity(long own, long needed) => Narrow(Math.Min(own, needed), "What a lane may have to carry");

    private Arc ArcOf(LimitedLane lane)
    {
        if (lane.Least > lane.Most)
        {
            throw Contradiction(
                $"The lane from {Quote(Problem.Senders[lane.Row].Name)} to {Quote(Problem.Receivers[lane.Column].Name)} cannot carry its minimum");
        }

        long needed = Problem.IsNetwork ? plenty : Math.Min(amounts.Supplies[lane.Row], amounts.UpTo(lane.Column));
        long cost = Math.Abs((double)lane.Cost / (double)CostUnit) <= int.MaxValue
            ? (long)(lane.Cost / CostUnit)
            : throw TooLarge(Plain.Number(lane.Cost), CostUnit);
        int from = exits.GetValueOrDefault(lane.Row, lane.Row);
        return new Arc(from, Problem.RowOfReceiver(lane.Column), lane.Least, Capacity(lane.Most, Math.Max(lane.Least, needed)), cost);
    }

    /// <summary>The spare node takes what a source need not ship, and what a destination takes above its demand.</summary>
    private IEnumerable<Arc> ArcsToSpare()
    {
        Arc ToSpare(int node, long most) => new(node, Flows.Length - 1, 0, Math.Min(most, amounts.Surplus), 0);
        return amounts.Supplies.Select((supply, source) => ToSpare(source, supply - amounts.MustShip(source))).Concat(
            amounts.Demands.Select((demand, at) => ToSpare(firstDestination + at, amounts.UpTo(at) - demand)).Where(arc => arc.Most > 0));
    }

    private void CheckRanges()
    {
        foreach (Source source in Problem.Sources.Where((_, at) => amounts.MustShip(at) > amounts.Supplies[at]))
        {
            throw Contradiction($"{Quote(source.Name)} must ship more than it holds");
        }

        foreach (Destination destination in Problem.Destinations.Where((_, at) => amounts.UpTo(at) < amounts.Demands[at]))
        {
            throw Contradiction($"{Quote(destination.Name)} takes less than it needs");
        }
    }

    /// <summary>
    /// Besides the supplies, goods only go round a cycle to keep a minimum, or to gain until a limit on the cycle is reached.
    /// </summary>
    private long FindPlenty()
    {
        LimitedLane[] lanes = [.. amounts.Lanes()];
        IEnumerable<long> limits = lanes.Where(lane => lane.Cost < 0).Select(lane => lane.Most);
        if (limits.Contains(WholeNumbers.Unlimited))
        {
            // The solver refuses a cycle that gains without limit, to which any capacity would give a false optimum.
            Solver.Solve(Problem);
            limits = lanes.Select(lane => lane.Most).Concat(Enumerable.Range(0, Problem.Hubs.Count).Select(amounts.HubCapacity));
        }

        return WholeNumbers.Sum(
            [.. amounts.Supplies, .. lanes.Select(lane => lane.Least), .. limits.Where(most => most != WholeNumbers.Unlimited)]);
    }
}
