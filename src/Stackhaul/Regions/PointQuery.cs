using Stackhaul.Scaling;
using Stackhaul.Transport;

namespace Stackhaul.Regions;

/// <summary>The plan and a piece at one leftover, from one basis of each party and without a walk.</summary>
internal sealed class PointQuery(LeftoverSpace space, Int128[] leftover, CancellationToken cancellation)
{
    // What may go on tidying a piece. A large problem's piece stays as found, and is no less true.
    private const long StepsForTidying = 200_000_000;

    // A piece has a formula for each lane in use, and each has a number for every source.
    private const long MostNumbers = 100_000_000;

    private readonly Effort effort = new(long.MaxValue, cancellation);
    private readonly Amounts amounts = space.Amounts;
    private readonly Instance instance = space.Instance;

    public RegionPoint Answer(Assumptions assumptions)
    {
        Int128[] shipped = amounts.Rest(leftover);
        Infeasibility? infeasibility = Unservable(space.FollowerDestinations, leftover, " left")
            ?? Unservable(space.LeaderDestinations, shipped, " to ship");
        if (infeasibility is not null)
        {
            return new RegionPoint(instance.Problem, assumptions, space.Bounds()) { Infeasibility = infeasibility };
        }

        int level = space.Levels?.LowestFor(Array.ConvertAll(leftover, amount => (long)amount)) ?? 0;
        Func<int, int, bool> isOpen = space.LanesUpTo(level);
        (Side follower, Side leader) = (space.FollowerSide(isOpen, effort), space.LeaderSide(space.LeaderDestinations, isOpen, effort));
        if (space.RowOf.Length * ((2L * space.Sources) + instance.DestinationCount) > MostNumbers)
        {
            IEnumerable<Flow> FlowsOf(Side side, Int128[] stock) =>
                side.Destinations.Length == 0 ? [] : side.Optimum(stock, amounts.Demands).Flows;
            Plan plan = instance.ToPlan([.. FlowsOf(leader, shipped), .. FlowsOf(follower, leftover)]);
            return new RegionPoint(instance.Problem, assumptions, space.Bounds()) { Plan = plan };
        }

        Cell cell = IfQuick(tidying => new CellWalk(space, isOpen, tidying).CellAt(leftover))
            ?? Cell.Of(follower.Solve(leftover, amounts.Demands), leader.Solve(shipped, amounts.Demands), amounts);
        SetSum? holdUp = level == 0 ? null : HoldUp(level);
        List<SetSum> where = IfQuick(tidying => RegionDraft.Needed(new Polytope(amounts, cell.Conditions, tidying), holdUp))
            ?? [.. cell.Conditions, .. holdUp is null ? [] : (SetSum[])[holdUp]];

        var formulas = new FormulaWriter(space, effort);
        IEnumerable<Flow> flows = cell.Own.Loads(shipped, amounts.Demands).Concat(cell.Reply.Loads(leftover, amounts.Demands))
            .Where(load => load.Goods > 0)
            .Select(load => new Flow(load.Source, load.Destination, (long)load.Goods));
        return new RegionPoint(instance.Problem, assumptions, space.Bounds())
        {
            Plan = instance.ToPlan([.. flows]),
            Piece = formulas.Pieces(cell, [where])[0],
            FollowerObjective = formulas.FollowerObjective(cell, level),
        };
    }

    private Infeasibility? Unservable(int[] destinations, Int128[] stock, string part)
    {
        if (space.Serve(destinations, stock, instance.IsOpen) is not { Unmet: > 0 } flow)
        {
            return null;
        }

        HallSet group = flow.SmallestHallSet();
        int[] real = Array.FindAll(group.Sources, source => instance.SourceOf[source] != Instance.Imaginary);
        return new Infeasibility(
            instance.Problem,
            Array.ConvertAll(group.Destinations, column => instance.DestinationOf[destinations[column]]),
            Array.ConvertAll(real, source => instance.SourceOf[source]),
            instance.Scale.Quantity(group.Demand),
            instance.Scale.Quantity(real.Sum(source => (long)stock[source])),
            part);
    }

    /// <summary>The condition that keeps the follower from finishing below a level at this leftover.</summary>
    private SetSum HoldUp(int level)
    {
        HallSet set = space.Serve(space.FollowerDestinations, leftover, space.LanesUpTo(level - 1)).SmallestHallSet();
        var signs = new sbyte[space.Sources];
        Array.ForEach(set.Sources, source => signs[source] = 1);
        return new SetSum(-set.Demand, signs).Broken();
    }

    private T? IfQuick<T>(Func<Effort, T?> tidy)
        where T : class
    {
        try
        {
            return space.StepsPerCell > StepsForTidying ? null : tidy(new Effort(StepsForTidying, cancellation));
        }
        catch (LimitException)
        {
            return null;
        }
    }
}
