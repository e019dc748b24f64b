using Stackhaul.Files.Text;

namespace Stackhaul.Files.Exchange;

/// <summary>
/// A classic problem as a minimum-cost flow in 32-bit integers. The sources are the first nodes, counted from 0; then come the
/// destinations, and last a spare node if there is a surplus.
/// </summary>
internal sealed class FlowNetwork
{
    /// <exception cref="ExchangeException">There is a follower, or a number is too large.</exception>
    public FlowNetwork(Problem problem)
    {
        Problem = problem.Follower is null
            ? problem
            : throw new ExchangeException("DIMACS has one objective, so it cannot hold a problem with a follower. Write it as .lp or .mps.");
        long[] flows =
        [
            .. problem.Sources.Select(source => Whole(source.Supply, problem.Unit)),
            .. problem.Destinations.Select(destination => -Whole(destination.Demand, problem.Unit)),
        ];
        long surplus = flows.Sum();
        HasSpare = surplus > 0;
        Flows = HasSpare ? [.. flows, surplus <= int.MaxValue ? -surplus : throw TooLarge("The surplus", problem.Unit)] : flows;
        CostUnit = WholeNumbers.FinestPlace(OpenLanes().Select(lane => lane.Cost));

        // Counting the arcs also checks every cost, before anything is written.
        ArcCount = Arcs().LongCount();
    }

    public Problem Problem { get; }

    /// <summary>Each node's supply, or minus its demand, in the problem's unit.</summary>
    public long[] Flows { get; }

    public bool HasSpare { get; }

    public long ArcCount { get; }

    /// <summary>What one unit of an arc's cost stands for.</summary>
    public decimal CostUnit { get; }

    /// <summary>What one unit of a flow's total cost stands for.</summary>
    public decimal MoneyUnit => CostUnit * Problem.Unit;

    /// <summary>Solvers disagree on how to say "unlimited", so an arc's capacity is the most that it could ever carry.</summary>
    public IEnumerable<(int From, int To, long Capacity, long Cost)> Arcs()
    {
        int sources = Problem.Sources.Count;
        foreach ((int source, int destination, decimal cost) in OpenLanes())
        {
            yield return (source, sources + destination, Math.Min(Flows[source], -Flows[sources + destination]), Whole(cost, CostUnit));
        }

        for (int source = 0; HasSpare && source < sources; source++)
        {
            yield return (source, Flows.Length - 1, Math.Min(Flows[source], -Flows[^1]), 0);
        }
    }

    private static long Whole(decimal figure, decimal step) =>
        Math.Abs((double)figure / (double)step) <= int.MaxValue ? (long)(figure / step) : throw TooLarge(Plain.Number(figure), step);

    private static ExchangeException TooLarge(string what, decimal step) =>
        new($"{what}, counted in steps of {Plain.Number(step)}, does not fit the 32-bit integers of DIMACS. Round the figures, or write the problem as .lp.");

    private IEnumerable<(int Source, int Destination, decimal Cost)> OpenLanes()
    {
        for (int source = 0; source < Problem.Cost.Rows; source++)
        {
            for (int destination = 0; destination < Problem.Cost.Columns; destination++)
            {
                if (Problem.Cost[source, destination] is { } cost)
                {
                    yield return (source, destination, cost);
                }
            }
        }
    }
}
