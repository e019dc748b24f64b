using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Transport.Simplex;
using Stackhaul.Vectors;

namespace Stackhaul.Networks;

/// <summary>A network's cheapest flow, among those that leave the least demand unmet.</summary>
internal abstract class NetworkFlow
{
    // A scan reads a cell many times faster than the simplex tries a listed lane, and a cell takes a sixth of the memory.
    private const int MostCellsPerOpenLane = 32;

    protected NetworkFlow(Network network, BigInteger largestCost)
    {
        Network = network;
        LongestPath = (Int128)(2 * (DigitLimits.SmallerSide(network.Problem) + 1) * largestCost);
    }

    public Network Network { get; }

    /// <summary>No path of lanes costs or gains more than this.</summary>
    public Int128 LongestPath { get; }

    /// <summary>The cost of a unit of unmet demand. A price that includes it is higher than any that does not.</summary>
    public Int128 ShortagePenalty => (2 * LongestPath) + 1;

    /// <summary>The cost of a unit by which an amount or a limit is broken, which is worse than a shortage.</summary>
    public Int128 BreachPenalty => 2 * ShortagePenalty;

    public abstract bool IsFeasible { get; }

    /// <summary>The nodes of a cycle that gains without limit; if there is one, nothing else here has a meaning.</summary>
    public abstract int[]? EndlessCycle { get; }

    /// <summary>The goods above the minimums, between nodes. Stock that stays at a source may be left out.</summary>
    public abstract List<Flow> Flows { get; }

    /// <exception cref="ProblemException">The costs have too many digits.</exception>
    public static NetworkFlow Cheapest(Network network, Hardware hardware, WorkMeter meter) =>
        Of(network, network.Problem.FullCost, hardware, meter);

    /// <summary>A flow that minds only the unmet demand.</summary>
    public static NetworkFlow AtAnyCost(Network network, WorkMeter meter) => Of(network, network.Problem.Cost.Select(_ => 0), default, meter);

    /// <summary>What a unit more at a node would save, with the root at 0.</summary>
    public abstract Int128 Price(int node);

    /// <summary>What a node still has to send, or minus what it still has to get.</summary>
    public abstract long Imbalance(int node);

    /// <summary>The ways to bring one more unit into some nodes, from a neighbour. No goods may be on the lanes between the two.</summary>
    public abstract IEnumerable<(int From, int To, Int128 Cost)> WaysInto(bool[] nodes);

    private static NetworkFlow Of(Network network, LaneTable costs, Hardware hardware, WorkMeter meter)
    {
        long cells = (long)costs.Rows * costs.Columns;
        bool scans = !network.Problem.IsNetwork
            && (2L * costs.Count > cells || costs.Count > (long)ColdStart.MostListedPerPlace * network.Places)
            && cells <= Math.Min(Array.MaxLength, (long)MostCellsPerOpenLane * costs.Count);
        return Widths.ForCosts(costs.Largest, DigitLimits.SmallerSide(network.Problem), hardware.LeastWidth) switch
        {
            Width.Int32 => new In<int>(network, costs, scans, hardware, meter),
            Width.Int64 => new In<long>(network, costs, scans, hardware, meter),
            _ => new In<Int128>(network, costs, scans, hardware, meter),
        };
    }

    private sealed class In<T> : NetworkFlow
        where T : struct, IBinaryInteger<T>
    {
        private readonly NetworkSimplex<T> simplex;
        private readonly TableScan<T>? table;

        public In(Network network, LaneTable costs, bool scans, Hardware hardware, WorkMeter meter)
            : base(network, costs.Largest)
        {
            LaneList<T> lanes = ListLanes(scans ? null : costs);
            CostTable<T>? scanned = scans ? TableOf(costs.InFull(), meter) : null;
            scanned?.ListFirstLanes(lanes);
            simplex = new NetworkSimplex<T>(network.Balances(), network.KeepsStock, lanes, T.CreateTruncating(BreachPenalty), meter);
            if (scanned is not null)
            {
                table = new TableScan<T>(simplex, scanned, hardware, meter);
                table.Optimise();
            }
            else
            {
                simplex.Solve();
            }
        }

        public override bool IsFeasible => simplex.IsFeasible();

        public override int[]? EndlessCycle => simplex.EndlessCycle;

        public override List<Flow> Flows => field ??= simplex.Flows();

        public override Int128 Price(int node) => Int128.CreateTruncating(simplex.Price(node));

        public override long Imbalance(int node) => simplex.Imbalance(node);

        public override IEnumerable<(int From, int To, Int128 Cost)> WaysInto(bool[] nodes)
        {
            for (int lane = 0; lane < simplex.Lanes.Count; lane++)
            {
                (int from, int to, T cost) = simplex.Lanes[lane];
                if (nodes[to] && (simplex.Lanes.Capacity(lane) > 0 || from == Network.Root))
                {
                    yield return (from, to, Int128.CreateTruncating(cost));
                }
            }

            (int sources, ScaledProblem scaled) = (Network.Scaled.Supply.Length, Network.Scaled);
            for (int to = sources; table is not null && to < Network.Places; to++)
            {
                for (int from = 0; nodes[to] && from < sources; from++)
                {
                    if (table.Cost(from, to - sources) is var cost && cost < Limits<T>.Closed && scaled.RoomOn(from, to - sources) > 0)
                    {
                        yield return (from, to, Int128.CreateTruncating(cost));
                    }
                }
            }
        }

        private CostTable<T> TableOf(LaneTable costs, WorkMeter meter) => new(
            costs.Rows,
            costs.Columns,
            CostRows<T>.Of(costs, [.. Enumerable.Range(0, costs.Rows)], [.. Enumerable.Range(0, costs.Columns)], meter),
            Network.Problem.Capacity is null ? null : Network.Scaled.RoomOn);

        /// <summary>The lanes of the places, and those of a table unless it is to be scanned.</summary>
        private LaneList<T> ListLanes(LaneTable? costs)
        {
            (Network network, ScaledProblem scaled) = (Network, Network.Scaled);
            var lanes = new LaneList<T>(costs is null ? 2 * network.Root : costs.Count + network.MostPlaceLanes);
            network.ForEachPlaceLane((from, to, capacity) => lanes.Add(from, to, T.Zero, capacity));
            for (int destination = 0; network.AllowsShortage && destination < scaled.Demand.Length; destination++)
            {
                lanes.Add(network.Root, network.NodeOf(destination), T.CreateTruncating(ShortagePenalty), network.MostUnmet(destination));
            }

            if (costs is null)
            {
                return lanes;
            }

            Network.ForEachLane(costs, (row, column, position) =>
                lanes.Add(network.ExitOf(row), network.NodeOf(column), costs.WholeAt<T>(position), scaled.RoomOn(row, column)));
            for (int source = 0; source < scaled.Supply.Length; source++)
            {
                if (network.KeepsStock(source))
                {
                    lanes.Add(source, network.Root, T.Zero);
                }
            }

            return lanes;
        }
    }
}
