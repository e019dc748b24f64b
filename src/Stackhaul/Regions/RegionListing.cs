using Stackhaul.Transport;

namespace Stackhaul.Regions;

/// <summary>The paper's method: walks the cells, and gathers them into regions until it is done or meets a limit.</summary>
internal sealed class RegionListing(LeftoverSpace space, RegionOptions options, CancellationToken cancellation)
{
    // About what a piece takes with five sources. A lower limit on pieces does not lower the allowance.
    private const long StepsPerPiece = 50_000;
    private const int FewestPiecesPaidFor = 20_000;

    private readonly Effort effort = new(StepsPerPiece * Math.Max(options.MaxPieces, FewestPiecesPaidFor), cancellation);
    private readonly List<RegionDraft> drafts = [];
    private int regions;
    private int pieces;

    public (IReadOnlyList<Region> Regions, RegionLimit? StoppedBy) Run()
    {
        RegionLimit? stoppedBy = null;
        try
        {
            effort.Spend((long)Math.Min(space.StepsPerCell, long.MaxValue / 2));
            if (space.Levels is { } levels)
            {
                ListLevels(levels);
            }
            else
            {
                ListReplies();
            }
        }
        catch (LimitException stop)
        {
            stoppedBy = stop.Limit;
        }
        catch (OperationCanceledException)
        {
            stoppedBy = RegionLimit.Cancelled;
        }

        IEnumerable<Region> found = drafts.Where(draft => draft.PieceCount > 0).Select(draft => draft.Finish());
        return ([.. space.Levels is null ? found.OrderBy(region => region.Best.LeaderCost) : found], stoppedBy);
    }

    /// <summary>A region for each of a cost follower's bases.</summary>
    private void ListReplies()
    {
        var formulas = new FormulaWriter(space, effort);
        Basis? reply = null;
        foreach (Cell cell in new CellWalk(space, space.Instance.IsOpen, effort).Cells())
        {
            if (cell.Reply != reply)
            {
                reply = cell.Reply;
                List<SetSum> where = new Polytope(space.Amounts, reply.Conditions(space.Amounts, Party.Follower), effort).Needed();
                drafts.Add(new RegionDraft(space, formulas, effort, level: 0, where, holdUps: null));
            }

            drafts[^1].Add(cell, Count);
        }
    }

    /// <summary>A region for each level: the leftovers that the follower can ship on the lanes up to it, and not on those below.</summary>
    private void ListLevels(TimeLevels levels)
    {
        List<SetSum>? holdUps = null;
        for (int level = levels.LowestFeasible(); level <= levels.Highest && holdUps is not []; level++)
        {
            var walk = new CellWalk(space, space.LanesUpTo(level), effort);
            bool IsNew(int source, int destination) => levels[source, destination] == level && walk.IsLive(source, destination);
            if (holdUps is not null && !Enumerable.Range(0, space.Sources).Any(i => space.FollowerDestinations.Any(j => IsNew(i, j))))
            {
                continue;
            }

            List<SetSum> where = Bottlenecks.Of(space, space.LanesUpTo(level), effort);
            drafts.Add(new RegionDraft(space, new FormulaWriter(space, effort), effort, level, where, holdUps));
            foreach (Cell cell in walk.Cells())
            {
                drafts[^1].Add(cell, Count);
            }

            holdUps = where.ConvertAll(condition => condition.Broken());
        }
    }

    private void Count()
    {
        if (drafts[^1].PieceCount == 0 && ++regions > options.MaxRegions)
        {
            throw new LimitException(RegionLimit.Regions);
        }

        if (++pieces > options.MaxPieces)
        {
            throw new LimitException(RegionLimit.Pieces);
        }

        if (drafts[^1].PieceCount == 0)
        {
            options.Progress?.Report(regions);
        }
    }
}
