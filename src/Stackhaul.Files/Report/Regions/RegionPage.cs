using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Regions;

/// <summary>The page on a list of regions: the best leftover, a picture where one can be drawn, and the regions ranked by cost.</summary>
internal static class RegionPage
{
    private const string Kind = "Regions";
    private const int MostRows = 1000;
    private const int MostLeftoverColumns = 5;

    public static Page Of(RegionMap map)
    {
        if (map.Infeasibility is { } cause)
        {
            return InfeasiblePage.Of(Kind, map.Problem, cause);
        }

        ListedRegion[] regions = [.. map.Regions.Select((region, index) => new ListedRegion(map, region, index + 1))];
        Section?[] sections = regions.Length == 0 ? [] : [Picture(map, regions), Ranking(map, regions), BestStock(map), FormulaSection.Of(map, regions)];
        return new Page(Kind, map.Problem, Opening(map, regions), sections)
        {
            Status = map.IsComplete ? ("Complete", true) : ("Incomplete", false),
        };
    }

    private static Html Opening(RegionMap map, ListedRegion[] regions)
    {
        Html headline = map.Best is not { } best
            ? Html.Of($"The list stopped before its first region.")
            : $"""
                {(map.IsComplete ? "The cheapest plan" : "The best plan listed")} costs <em>{best.LeaderCost}</em>{Html.If(
                    map.Problem.Sources.Count <= 3, $", and leaves {Array.Find(regions, region => region.IsBest)!.BestLeftover}")}.
                """;
        string same = map.Problem.Follower?.Goal == FollowerGoal.Time ? "its longest trip takes the same time" : "it uses the same lanes";
        string ties = map.Assumptions.Ties == TieRule.Optimistic ? "cheapest" : "dearest";
        Html meaning = Html.If(map.Problem.Follower is not null, $"""
            <p class="lead">What the carrier does depends on how much stock it finds at each source: the <b>leftover</b>. A <b>region</b> is a range of
            leftovers over which {same}. Where several ways suit it equally well, it is taken to pick the {ties} for you.</p>
            """);
        string limit = map.StoppedBy switch
        {
            RegionLimit.Regions => "There are more regions than the limit allows.",
            RegionLimit.Cancelled => "The listing was interrupted.",
            _ => "The regions are too many or too intricate to list.",
        };
        return $"""
            <h1>{headline}</h1>
            <p class="lead">{Words.Situation(map.Problem)}</p>{meaning}
            {Html.If(!map.IsComplete, $"""
                <p class="callout"><b>This list is incomplete, so a cheaper plan may lie outside it.</b> {limit}
                <code>stackhaul solve</code> finds the cheapest plan without listing them.</p>
                """)}
            """;
    }

    private static Section? Picture(RegionMap map, ListedRegion[] regions)
    {
        return FormulaText.FreeSources(map.Bounds) switch
        {
            [int source] => CostLine.Of(map, regions, source),
            [int across, int up] => LeftoverPlane.Of(map, regions, across, up),
            _ => null,
        };
    }

    private static Section Ranking(RegionMap map, ListedRegion[] regions)
    {
        ListedRegion[] shown = [.. regions.OrderBy(region => region.Cost).Take(MostRows)];
        Exact least = shown[0].Cost;
        var scale = new Scale(shown.Select(region => region.Cost - least));
        Table<ListedRegion> table = new Table<ListedRegion>(shown)
            .Text("Region", region => region.Badge)
            .Figures("Your lowest cost", region => region.Cost, strong: true)
            .Figures("Above the best", region => region.Cost - least, signed: true).OnlyIf(shown.Length > 1)
            .Picture("", region => Bars.FromZero(scale, region.Cost - least, "loss")).OnlyIf(shown.Length > 1)
            .Figures(map.Problem.Follower?.Goal == FollowerGoal.Time ? "Carrier’s longest trip" : "Carrier’s own cost", region => region.FollowerObjective)
            .OnlyIf(map.Problem.Follower is not null);
        if (map.Problem.Sources.Count <= MostLeftoverColumns)
        {
            foreach ((int index, Source source) in map.Problem.Sources.Index())
            {
                table.Figures($"Left at {Wording.Shortened(source.Name, 24)}", region => region.Region.Best.Leftover[index]);
            }
        }

        string heading = $"{Wording.Count(regions.Length, "region")}{(map.IsComplete ? "" : " listed")}{(regions.Length > 1 ? ", cheapest first" : "")}";
        return new Section("ranking", "Ranking", heading, $"""
            <p>Each row is a region at the leftover that costs you least.</p>
            {table.ToHtml("Regions")}{Shortlist.Note(shown.Length, regions.Length, "regions: the cheapest")}
            """);
    }

    /// <summary>The best leftover, where the ranking has no room for it.</summary>
    private static Section? BestStock(RegionMap map)
    {
        (IReadOnlyList<Source> sources, IReadOnlyList<decimal> leftover) = (map.Problem.Sources, map.Best!.Leftover);
        if (sources.Count <= MostLeftoverColumns)
        {
            return null;
        }

        int[] shown = Shortlist.Of(Enumerable.Range(0, sources.Count), Shortlist.MostPlaces, source => leftover[source]);
        var scale = new Scale([0, .. shown.Select(source => (Exact)sources[source].Supply)]);
        Html table = new Table<int>(shown)
            .Text("Source", source => Words.Name(sources[source].Name))
            .Figures("Holds", source => sources[source].Supply)
            .Figures("Leave", source => leftover[source], strong: true)
            .Picture("Left, of its stock", source => Bars.Part(scale, leftover[source], sources[source].Supply, "carrier"))
            .ToHtml("The best leftover");
        return new Section("sources", "Stock to leave", "What to leave at each source", $"""
            {table}{Shortlist.Note(shown.Length, sources.Count, "sources: those that keep most")}
            """);
    }
}
