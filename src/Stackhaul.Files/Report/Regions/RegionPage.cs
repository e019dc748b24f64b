using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Regions;

/// <summary>The page on a list of regions: the best leftover, a picture where one can be drawn, and the regions ranked by cost.</summary>
internal static class RegionPage
{
    private const int MostRows = 1000;
    private const int MostLeftoverColumns = 5;

    public static Page Of(RegionsAnswer answer)
    {
        if (answer.Obstacle is { } obstacle)
        {
            return InfeasiblePage.Of(answer, obstacle);
        }

        RegionMap map = answer.Map;
        ListedRegion[] regions = [.. map.Regions.Select((region, index) => new ListedRegion(answer, region, index + 1))];
        Section?[] sections = regions.Length == 0
            ? []
            : [Picture(map, regions), Ranking(answer, regions), BestStock(answer), FormulaSection.Of(map, regions)];
        Html? advice = map.Problem.Sources.Count <= MostLeftoverColumns && Array.Find(regions, region => region.IsBest) is { } best
            ? Html.Of($"<p><b>For the best plan, {Situation.StockVerb(map.Problem)} {best.BestLeftover}.</b></p>")
            : null;
        return new Page(
            answer,
            $"""{Html.If(answer.Meaning is not null, $"""<p class="lead">{answer.Meaning}</p>""")}{advice}""",
            sections);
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

    private static Section Ranking(RegionsAnswer answer, ListedRegion[] regions)
    {
        (RegionMap map, Terms terms) = (answer.Map, answer.Terms);
        ListedRegion[] shown = [.. regions.OrderBy(region => region.Cost).Take(MostRows)];
        Exact least = shown[0].Cost;
        bool compared = shown.Length > 1 && map.IsComplete;
        var scale = new Scale(shown.Select(region => region.Cost - least));
        Table<ListedRegion> table = new Table<ListedRegion>(shown)
            .Text("Region", region => region.Badge)
            .Figures(terms.WithUnit($"Your best {terms.Noun}"), region => region.Total, strong: true)
            .Figures("Against the best", region => terms.Shown(region.Cost - least), signed: true).OnlyIf(compared)
            .Picture("", region => Bars.FromZero(scale, region.Cost - least, "loss")).OnlyIf(compared)
            .Figures(
                map.Problem.Follower?.Goal == FollowerGoal.Time ? "Carrier’s longest trip" : "Carrier’s own cost",
                region => region.FollowerObjective)
            .OnlyIf(map.Problem.Follower is not null);
        if (map.Problem.Sources.Count <= MostLeftoverColumns)
        {
            foreach ((int index, Source source) in map.Problem.Sources.Index())
            {
                table.Figures($"Left at {Wording.Shortened(source.Name, 24)}", region => region.Region.Best.Leftover[index]);
            }
        }

        string order = regions.Length > 1 ? $", {terms.Best} first" : "";
        string heading = $"{Wording.Count(regions.Length, "region")}{(map.IsComplete ? "" : " listed")}{order}";
        return new Section("ranking", "Ranking", heading, $"""
            <p>Each row is a region at the leftover that is best for you.</p>
            {table.ToHtml("Regions")}{Shortlist.Note(shown.Length, regions.Length, $"regions: the {terms.Best}")}
            """);
    }

    /// <summary>The best leftover, where the ranking has no room for it.</summary>
    private static Section? BestStock(RegionsAnswer answer)
    {
        IReadOnlyList<Source> sources = answer.Problem.Sources;
        if (answer.Best?.Best.Leftover is not { } leftover || sources.Count <= MostLeftoverColumns)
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
