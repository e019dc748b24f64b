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
    public static NetworkFlow AtAnyCost(Network network, WorkMeter meter) =>
        Of(network, network.Problem.Cost.Select(_ => 0), default, meter);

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
            && costs.Count > ColdStart.MostLanesNotWorthAScan
            && (2L * costs.Count > cells || costs.Count > (long)ColdStart.MostListedPerPlace * network.Places)
            && cells <= Math.Min(Array.MaxLength, (long)MostCellsPerOpenLane * costs.Count);
        CostTable? table = scans
            ? CostTables.Of(costs.InFull(), meter) with { Capacity = network.Problem.Capacity is null ? null : network.Scaled.RoomOn }
            : null;
        return Widths.ForCosts(costs.Largest, DigitLimits.SmallerSide(network.Problem), hardware.LeastWidth) switch
        {
            Width.Int32 => new In<int>(network, costs.Largest, table).Solve(costs, hardware, meter),
            Width.Int64 => new In<long>(network, costs.Largest, table).Solve(costs, hardware, meter),
            _ when table?.Exact is not null => new In<Int128>(network, costs.Largest, table).Finish(
                new In<long>(network, table.Largest, table.Rounded()).Solve(costs, hardware, meter), hardware, meter),
            _ => new In<Int128>(network, costs.Largest, table).Solve(costs, hardware, meter),
        };
    }

    private sealed class In<T>(Network network, BigInteger largestCost, CostTable? table) : NetworkFlow(network, largestCost)
        where T : struct, IBinaryInteger<T>
    {
        private NetworkSimplex<T> simplex = null!;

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
                    if (table.IsOpen(from, to - sources) && scaled.RoomOn(from, to - sources) > 0)
                    {
                        yield return (from, to, table.Cost<Int128>(from, to - sources));
                    }
                }
            }
        }

        /// <summary>Solves from cold: the table if there is one, and otherwise the list.</summary>
        public In<T> Solve(LaneTable list, Hardware hardware, WorkMeter meter)
        {
            (LaneList<T> lanes, T penalty) = (ListLanes(table is null ? list : null), T.CreateTruncating(BreachPenalty));
            if (table is null)
            {
                simplex = new NetworkSimplex<T>(Network.Balances(), Network.KeepsStock, lanes, penalty, meter);
                simplex.Solve();
            }
            else
            {
                simplex = new TableSimplex<T>(table, lanes, hardware, meter).Solve(Network.Balances(), Network.KeepsStock, penalty);
            }

            return this;
        }

        /// <summary>Goes on from the optimum of the rounded table, which leaves the slow arithmetic few pivots or none.</summary>
        public In<T> Finish(In<long> rounded, Hardware hardware, WorkMeter meter)
        {
            T CostOf(int from, int to) =>
                from == Network.Root ? T.CreateTruncating(ShortagePenalty) : to == Network.Root ? T.Zero : table!.Cost<T>(from, to - table.Sources);
            simplex = rounded.simplex.At(CostOf, T.CreateTruncating(BreachPenalty), meter);
            new TableSimplex<T>(table!, simplex.Lanes, hardware, meter).Finish(simplex);
            return this;
        }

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
