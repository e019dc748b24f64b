using Stackhaul.Scaling;
using Stackhaul.TimeFollower;
using Stackhaul.Transport;

namespace Stackhaul.Regions;

/// <summary>A region in the making: its pieces so far, and the leader's cheapest leftover in them.</summary>
/// <param name="space">The problem.</param>
/// <param name="formulas">The writer for the region's walk.</param>
/// <param name="effort">Pays for every step.</param>
/// <param name="level">A time follower's level.</param>
/// <param name="where">The conditions under which the follower can reply this way.</param>
/// <param name="holdUps">
/// For a time follower, the ways in which it may be unable to finish a level sooner; null if it is never able. A leftover belongs
/// to the region only if it keeps one of these conditions.
/// </param>
internal sealed class RegionDraft(
    LeftoverSpace space, FormulaWriter formulas, Effort effort, int level, List<SetSum> where, List<SetSum>? holdUps)
{
    private readonly List<(Cell Cell, Int128 Bound, Piece Piece)> pieces = [];
    private readonly HashSet<SetSum> usedHoldUps = [];
    private (Int128 Cost, Int128[] Leftover)? best;
    private Formula? objective;

    public int PieceCount => pieces.Count;

    /// <summary>The conditions of a cell's piece, without those that the others imply.</summary>
    public static List<SetSum> Needed(Polytope cell, SetSum? holdUp) =>
        holdUp is null || cell.Least(holdUp) >= 0 ? cell.Needed() : [.. cell.Needed(holdUp), holdUp];

    /// <summary>Adds the parts of a cell that hold a whole leftover of the region.</summary>
    /// <param name="cell">A cell of the region's walk.</param>
    /// <param name="beforeEach">Called before each piece is added. It may throw.</param>
    public void Add(Cell cell, Action beforeEach)
    {
        Polytope NewPolytope() => new(space.Amounts, cell.Conditions, effort);
        Polytope polytope = NewPolytope();
        List<SetSum?> parts = holdUps is null ? [null] : [.. Widest(polytope, holdUps)];
        if (parts.Count == 0)
        {
            return;
        }

        Affine cost = formulas.LeaderCost(cell);
        polytope.Maximise(source => -cost.Rates[source]);
        Int128[] cheapest = polytope.Corner;
        List<Piece> made =
            formulas.Pieces(cell, [.. parts.Select((holdUp, index) => Needed(index == 0 ? polytope : NewPolytope(), holdUp))]);
        foreach ((SetSum? holdUp, Piece piece) in parts.Zip(made))
        {
            beforeEach();
            if (!(cost.At(cheapest) >= best?.Cost)
                && (holdUp is null || holdUp.At(cheapest) >= 0 ? cheapest : CheapestUnder(cell, holdUp)) is { } better)
            {
                best = (cost.At(better), better);
            }

            objective ??= formulas.FollowerObjective(cell, level);
            pieces.Add((cell, cost.At(cheapest), piece));
            usedHoldUps.UnionWith(holdUp is null ? [] : [holdUp]);
        }
    }

    /// <summary>The region, which must have a piece. Pieces with one reply stay together, and the cheap ones come first.</summary>
    public Region Finish()
    {
        (List<SetSum> all, List<SetSum> any) = (where, holdUps?.FindAll(usedHoldUps.Contains) ?? []);
        if (any.Count > 0)
        {
            // The list's allowance may be spent by now, and this work is small.
            var implication = new Implication(space.Amounts, new Effort(long.MaxValue, CancellationToken.None));
            any = implication.NeededOfAny(all, any);
            all = implication.NeededOfAll(all, any);
        }

        var cheapest = new BestLeftover(space.Instance.Scale.LeaderCost(best!.Value.Cost), space.Quantities(best.Value.Leftover));
        IEnumerable<Piece> ordered =
            pieces.OrderBy(entry => entry.Bound).GroupBy(entry => entry.Cell.Reply).SelectMany(group => group.Select(entry => entry.Piece));
        return new Region(objective, cheapest, [.. ordered]) { Where = formulas.Conditions(all), WhereAny = formulas.Conditions(any) };
    }

    /// <summary>The hold-ups that occur in a cell, less each that is never worse there than another.</summary>
    private static List<SetSum> Widest(Polytope cell, List<SetSum> holdUps)
    {
        List<SetSum> occurring = holdUps.FindAll(holdUp => cell.Most(holdUp) >= 0);
        if (occurring.Find(holdUp => cell.Least(holdUp) >= 0) is { } everywhere)
        {
            return [everywhere];
        }

        for (int index = occurring.Count - 1; index >= 0; index--)
        {
            SetSum narrow = occurring[index];
            if (occurring.Exists(wide => !ReferenceEquals(wide, narrow) && cell.Least(wide.Less(narrow)) >= 0))
            {
                occurring.RemoveAt(index);
            }
        }

        return occurring;
    }

    /// <summary>The cheapest whole leftover of a cell that keeps a hold-up, if it beats the best so far.</summary>
    private Int128[]? CheapestUnder(Cell cell, SetSum holdUp)
    {
        // The hold-up need not fit the cell's two families of sets, so the cheapest corner may be fractional.
        int first = space.LeaderDestinations.Length;
        long steps = 2_000L * space.Sources * space.Instance.DestinationCount;
        Flow[]? flows = new ConstrainedTransport(
            space.Instance.Supply,
            space.Instance.Demand,
            (source, destination) => (destination < first ? cell.Own.Has(source, destination) : cell.Reply.Has(source, destination - first))
                ? space.Instance.OpenCost<Int128>(source, destination)
                : null,
            (source, destination) => destination < first ? 0 : -holdUp.Signs[source],
            (long)holdUp.Constant).Solve(best?.Cost, () => effort.Spend(steps));
        return flows is null ? null : Array.ConvertAll(space.Instance.LeftoverOf(flows), amount => (Int128)amount);
    }
}
