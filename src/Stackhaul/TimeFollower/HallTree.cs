// Branches on what holds a time follower back (see HallSets), for optimistic ties.
//
// The top of the tree halves a range of roots; a range is bounded by the leader's optimum on the lanes up to its slowest root.
// Below a single root, each branch puts a place into the cut or keeps it out: a destination, or a source with a limited fast lane
// into the group. HallTree.Cuts.cs bounds those nodes.

using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Search;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.TimeFollower;

internal sealed partial class HallTree<T>(
    Instance instance,
    LaneOrder order,
    Roots roots,
    Sweep sweep,
    Int128 highestMultiplier,
    Incumbent incumbent,
    WorkMeter meter,
    Hardware hardware)
    : ISearchTree<HallDecision>
    where T : struct, IBinaryInteger<T>
{
    private readonly HallSets sets = new(instance, order, meter);
    private readonly HallRelaxation<T> levelRelaxation = new(instance, order, meter, hardware);
    private readonly HallRelaxation<T> relaxation = new(instance, order, meter, hardware);
    private readonly PlanPool pool = new(instance, order);
    private readonly PlaceChooser chooser = new(instance);
    private readonly RootBound<T> rootBound = new(instance, order, T.CreateTruncating(highestMultiplier));
    private readonly SlackRules slackRules = new(instance, meter);

    // The sweep's root in hand, if the tree is not at work on the proof; and whether a node of it was dropped unsearched.
    private (int Root, bool IsCoarse, Int128 CostBefore)? visit;
    private bool visitIsIncomplete;

    public Int128 Cutoff => incumbent.Cost;

    public long Work => meter.Total;

    /// <summary>The sweep settles most roots for good, so little of its effort is lost to the proof.</summary>
    public int NeighbourhoodShare => 400;

    public Branching<HallDecision> Examine(ReadOnlySpan<HallDecision> path, Arrival arrival)
    {
        if (visit is { IsCoarse: true } coarse && incumbent.Cost < coarse.CostBefore)
        {
            // A later root will most likely beat this one, so its first plan will do.
            return LeaveToTheProof();
        }

        if (path.IsEmpty)
        {
            return ExamineLowestLevel();
        }

        if (path[^1] is { Choice: HallChoice.Roots } range)
        {
            return range.First < range.Last ? ExamineRoots(range.First, range.Last) : ExamineRoot(range.First);
        }

        ReadOnlySpan<HallDecision> unapplied = arrival == Arrival.Descent ? path[^1..] : FromItsRoot(path);
        return Apply(unapplied) && sets.Deduce() ? ExamineGroup(Int128.MinValue) : default;
    }

    public bool ProposeNeighbourhood(List<HallDecision> path)
    {
        if (sweep.Next() is not var (root, isCoarse))
        {
            return false;
        }

        visit = (root, isCoarse, incumbent.Cost);
        path.Add(HallDecision.Root(root));
        return true;
    }

    public void NeighbourhoodEnded(bool exhausted)
    {
        (int root, _, Int128 costBefore) = visit!.Value;
        if (incumbent.Cost < costBefore)
        {
            sweep.NoteBetterPlanAt(root);
        }

        if (exhausted && !visitIsIncomplete)
        {
            roots.Settle(root);
        }

        (visit, visitIsIncomplete) = (null, false);
    }

    private static ReadOnlySpan<HallDecision> FromItsRoot(ReadOnlySpan<HallDecision> path)
    {
        int start = path.Length - 1;
        while (path[start].Choice != HallChoice.Roots)
        {
            start--;
        }

        return path[start..];
    }

    /// <summary>Drops a node of the sweep. Its root stays unsettled.</summary>
    private Branching<HallDecision> LeaveToTheProof()
    {
        visitIsIncomplete = true;
        return default;
    }

    private bool Apply(ReadOnlySpan<HallDecision> decisions)
    {
        foreach ((HallChoice choice, int subject, _) in decisions)
        {
            bool possible = choice switch
            {
                HallChoice.Roots => !roots.IsSettled(subject) && sets.Begin(subject),
                HallChoice.TakeIn => sets.TakeIn(subject),
                HallChoice.LeaveOut => sets.LeaveOut(subject),
                HallChoice.MakeSupplier => sets.MakeSupplier(subject),
                _ => sets.MakeOuter(subject),
            };
            if (!possible)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>At the lowest feasible level the follower cannot finish sooner, whatever is left to it.</summary>
    private Branching<HallDecision> ExamineLowestLevel()
    {
        if (levelRelaxation.SolveLevel(order.LowestLevel, incumbent.Cost))
        {
            Offer(Remember(levelRelaxation, null, 0));
        }

        var allRoots = new HallDecision(HallChoice.Roots, roots.First, roots.Last);
        return roots.First > roots.Last ? default : Branching<HallDecision>.Only(new(allRoots, Int128.MinValue));
    }

    private Branching<HallDecision> ExamineRoots(int first, int last)
    {
        first = Math.Max(first, roots.FirstUnsettled);
        while (last >= first && !IsViable(last))
        {
            last--;
        }

        if (last < first || !SolveLevel(order.LevelAt(last)))
        {
            return default;
        }

        (int middle, Int128 bound) = ((first + last) / 2, levelRelaxation.Value);
        Child<HallDecision> faster = new(new HallDecision(HallChoice.Roots, first, middle), bound);
        Child<HallDecision> slower = new(new HallDecision(HallChoice.Roots, middle + 1, last), bound);
        return middle == last ? Branching<HallDecision>.Only(faster) : Branching<HallDecision>.Both(faster, slower);
    }

    /// <summary>If no plan up to a level beats the incumbent, none of the faster roots holds one either.</summary>
    private bool SolveLevel(int level)
    {
        bool promising = levelRelaxation.SolveLevel(level, incumbent.Cost);
        if (!promising)
        {
            roots.SettleBefore(order.EndOf(level));
        }

        return promising;
    }

    private bool IsViable(int root)
    {
        meter.Add((long)instance.SourceCount * instance.FollowerCount);
        return !roots.IsSettled(root) && sets.Begin(root) && sets.Deduce();
    }

    private Branching<HallDecision> ExamineRoot(int root)
    {
        Branching<HallDecision> branching = default;
        if (MayHoldBetterPlan(root))
        {
            relaxation.CopyFrom(levelRelaxation);
            Remember(levelRelaxation, null, 0);
            branching = ExamineGroup(levelRelaxation.Value);
        }

        if (branching.Count == 0 && !visitIsIncomplete)
        {
            roots.Settle(root);
        }

        return branching;
    }

    /// <summary>
    /// The quick tests of a root, the quickest first. Where the level's plan still stands, most roots fail by its prices.
    /// </summary>
    private bool MayHoldBetterPlan(int root)
    {
        meter.Add((long)instance.SourceCount * instance.FollowerCount);
        if (roots.IsSettled(root) || !sets.Begin(root))
        {
            return false;
        }

        if (levelRelaxation.StandsAt(sets.Level) && IsTooDear())
        {
            return false;
        }

        return sets.Deduce() && SolveLevel(sets.Level) && !IsTooDear();
    }

    private bool IsTooDear()
    {
        Int128 gap = incumbent.Cost - levelRelaxation.Value;
        return !instance.HasCapacities && rootBound.Rise(sets, levelRelaxation.Engine, gap) >= gap;
    }
}
