// The seam for a search on many machines: search this part of the tree for this long, and return what is left, as plain data.
//
// Invariant: every plan in a part that beats the best plan lies in one of the parts that its slice returns. A slice depends on
// nothing but its order, so it may run twice, late or not at all: until one outcome replaces a part, the part's bound stands.
//
// The data is meant for the same build of the library and the same problem, and for no other.

using System.Diagnostics;
using Stackhaul.CostFollower.Bonuses;
using Stackhaul.Search;
using Stackhaul.Solving;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.Slices;

/// <summary>A cost as the search counts it, which is what decides, and as money, to show.</summary>
internal readonly record struct Total(Int128 Whole, decimal Money);

/// <summary>Some open nodes of a search, and the least of their bounds.</summary>
internal sealed record TreePart(Total Bound, byte[] Nodes);

/// <summary>A plan, and at least what it costs.</summary>
internal sealed record FoundPlan(Total Cost, byte[] Flows);

/// <summary>What to search, and for how long. The default begins a search at its root.</summary>
internal sealed record SliceOrder(TimeSpan Duration)
{
    public TreePart? Part { get; init; }

    /// <summary>The plan to beat; given with a <see cref="Part"/>.</summary>
    public FoundPlan? Best { get; init; }

    /// <summary>What has been proved of the whole tree.</summary>
    public Int128 Bound { get; init; } = Int128.MinValue;

    /// <summary>What is left comes back in at most this many parts.</summary>
    public int Pieces { get; init; } = 1;

    /// <inheritdoc cref="ISlice.MostNodes"/>
    public int MostNodes { get; init; } = int.MaxValue;

    /// <inheritdoc cref="ISlice.Seed"/>
    public int Seed { get; init; }

    /// <summary>Ends the slice after this many nodes too, which does not depend on the clock.</summary>
    public long MostSteps { get; init; } = long.MaxValue;
}

/// <summary>What is left of a part, the best plan if the slice improved on the order's, and the nodes that it searched.</summary>
internal sealed record SliceOutcome(TreePart[] Left, FoundPlan? Better, long Nodes);

internal static class SliceSolver
{
    /// <summary>Searches one slice on the calling thread.</summary>
    /// <param name="problem">The problem, with any floats already rounded.</param>
    /// <param name="options">The assumptions. A time limit or a gap is for a slice from the root.</param>
    /// <param name="order">What to search.</param>
    /// <param name="cancellation">Ends the slice at once.</param>
    /// <param name="hardware">The integers and vectors to use.</param>
    /// <returns>The outcome, which is null if no search began, and the best plan as a solution.</returns>
    public static (SliceOutcome? Outcome, Solution Solution) Search(
        Problem problem, SolveOptions options, SliceOrder order, CancellationToken cancellation, Hardware hardware = default)
    {
        long started = Stopwatch.GetTimestamp();
        BonusSearch.CheckAssumptions(problem, options);
        if (problem.Follower is null || Feasibility.InstanceOf(problem, options.AllowShortage, out _) is not { } instance)
        {
            return (null, Solver.Solve(problem, options, cancellation));
        }

        var slice = new Slice(order, new CostScale(instance, options.AllowBonuses));
        var control = new SearchControl(instance, options, started, cancellation) { Slice = slice };
        Solution solution = new BilevelSolver(instance, options, control, hardware).Solve();
        return (slice.Outcome(solution.Statistics.Nodes), solution);
    }

    /// <summary>The solution for where a search stands.</summary>
    public static Solution Conclude(Problem problem, SolveOptions options, FoundPlan best, Total bound, Hardware hardware = default)
    {
        var nothingLeft = new SliceOrder(TimeSpan.Zero) { Part = new TreePart(bound, []), Best = best, Bound = bound.Whole };
        return Search(problem, options with { TimeLimit = null, Gap = 0, Progress = null }, nothingLeft, CancellationToken.None, hardware).Solution;
    }
}
