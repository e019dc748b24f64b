using Stackhaul.Regions;
using Stackhaul.Scaling;
using Stackhaul.Transport;

namespace Stackhaul;

/// <summary>
/// The parametric method of Duca and Lupşa: splits the possible leftovers into regions, and gives the plan in each as formulas.
/// Its work does not grow with the amounts. Safe to call from many threads at once.
/// </summary>
public static class RegionFinder
{
    /// <summary>
    /// Lists the regions. Their number grows exponentially with the problem's size, so for the optimum alone use
    /// <see cref="Solver"/>.
    /// </summary>
    /// <param name="problem">Supplies, demands and both parties' figures.</param>
    /// <param name="options">The assumptions and the limits.</param>
    /// <param name="cancellation">Ends the list early; the regions so far are still returned.</param>
    /// <returns>The regions. A list cut short and an infeasible problem are results, not exceptions.</returns>
    /// <exception cref="ProblemException">The numbers have too many digits to be solved exactly.</exception>
    /// <exception cref="ArgumentOutOfRangeException">A limit is below 1.</exception>
    public static RegionMap List(Problem problem, RegionOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        PaperModel.Require(problem);
        options ??= new RegionOptions();
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.MaxRegions);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.MaxPieces);
        try
        {
            return ListUnlessCancelled(problem, options, cancellation);
        }
        catch (OperationCanceledException)
        {
            return new RegionMap(problem, options, LeftoverSpace.BoundsOfNothing(problem)) { StoppedBy = RegionLimit.Cancelled };
        }
    }

    /// <summary>
    /// Finds the plan at one leftover and a piece that holds it, without listing the others. The problem may be of any size.
    /// </summary>
    /// <param name="problem">Supplies, demands and both parties' figures.</param>
    /// <param name="leftover">What the leader leaves at each source, as in <see cref="Plan.Leftover"/>.</param>
    /// <param name="assumptions">The tie rule, and whether demand may go unmet.</param>
    /// <param name="cancellation">Abandons the work.</param>
    /// <returns>What happens there. A leftover from which a party cannot meet its demands is a result, not an exception.</returns>
    /// <exception cref="ProblemException">
    /// The leftover breaks its bounds, its total or the unit; or the numbers have too many digits.
    /// </exception>
    /// <exception cref="OperationCanceledException">The work was abandoned.</exception>
    public static RegionPoint At(
        Problem problem, IReadOnlyList<decimal> leftover, Assumptions? assumptions = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(leftover);
        assumptions ??= new Assumptions();
        PaperModel.Require(problem);
        LeftoverRules.Check(problem, leftover);
        var meter = new WorkMeter(() => cancellation.IsCancellationRequested);
        if (Feasibility.InstanceOf(problem, assumptions.AllowShortage, out Infeasibility? infeasibility, meter) is not { } instance)
        {
            return new RegionPoint(problem, assumptions, LeftoverSpace.BoundsOfNothing(problem)) { Infeasibility = infeasibility };
        }

        var space = new LeftoverSpace(instance, assumptions.Ties, meter);
        if (space.Sources > 0)
        {
            return new PointQuery(space, LeftoverRules.Units(space, leftover), cancellation).Answer(assumptions);
        }

        Region nothing = RegionOfNothing(space);
        return new RegionPoint(problem, assumptions, space.Bounds())
        {
            Plan = instance.ToPlan([]),
            Piece = nothing.Pieces[0],
            FollowerObjective = nothing.FollowerObjective,
        };
    }

    /// <exception cref="OperationCanceledException">The caller cancelled before the walk began.</exception>
    private static RegionMap ListUnlessCancelled(Problem problem, RegionOptions options, CancellationToken cancellation)
    {
        var meter = new WorkMeter(() => cancellation.IsCancellationRequested);
        if (Feasibility.InstanceOf(problem, options.AllowShortage, out Infeasibility? infeasibility, meter) is not { } instance)
        {
            return new RegionMap(problem, options, LeftoverSpace.BoundsOfNothing(problem)) { Infeasibility = infeasibility };
        }

        var space = new LeftoverSpace(instance, options.Ties, meter);
        (IReadOnlyList<Region> regions, RegionLimit? stoppedBy) =
            space.Sources == 0 ? ([RegionOfNothing(space)], null) : new RegionListing(space, options, cancellation).Run();
        return new RegionMap(problem, options, space.Bounds()) { Regions = regions, StoppedBy = stoppedBy };
    }

    /// <summary>The one region of a problem in which every amount is 0.</summary>
    private static Region RegionOfNothing(LeftoverSpace space)
    {
        Problem problem = space.Instance.Problem;
        Formula zero = FormulaWriter.Constant(problem, 0);
        return new Region(problem.Follower is null ? null : zero, new BestLeftover(0, space.Quantities([])), [new Piece([], [], [], zero)]);
    }
}
