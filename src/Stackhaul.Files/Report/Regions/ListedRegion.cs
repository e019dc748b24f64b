using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Regions;

/// <summary>A region with the number and the colour by which the pictures and the ranking know it.</summary>
internal sealed record ListedRegion(RegionsAnswer Answer, Region Region, int Number)
{
    private const int MostLanes = 10;

    public bool IsBest => Region == Answer.Best;

    public Exact Cost => Region.Best.LeaderCost;

    /// <summary>The same as the user counts it.</summary>
    public Exact Total => Answer.Terms.Shown(Cost);

    public Exact? FollowerObjective => Region.FollowerObjective?.At(Region.Best.Leftover);

    /// <summary>Steps of the golden angle keep the hues of near numbers far apart.</summary>
    public int Hue => (int)((210 + ((Number - 1) * 137.5)) % 360);

    public Html Badge => $"""<span class="region" style="--hue:{Hue}">{Number}</span>{(IsBest ? " ★" : "")}""";

    /// <summary>"50 at North and 70 at South".</summary>
    public Html BestLeftover =>
        Words.List([.. Region.Best.Leftover.Select((left, source) => Html.Of($"{left}\u00a0at {Words.Name(Brief(Answer.Problem.Sources[source].Name))}"))]);

    /// <summary>The attributes of a shape that stands for the region, with what the script says when it is pointed at.</summary>
    public Html Attributes => $"""data-place="r{Number}" data-name="Region {Number}" data-detail="{Detail()}" style="--hue:{Hue}" """;

    /// <summary>Marks the region's best leftover: with a star and the total if it is the best of all.</summary>
    public void MarkBest(Chart chart, double x, double y)
    {
        // The label points away from the nearest edges.
        (int across, string anchor) = x > 70 ? (-14, "end") : (14, "start");
        Html label =
            $"""<text class="flag" x="{across}" y="{(y > 90 ? -10 : 18)}" text-anchor="{anchor}">Best: {Answer.Terms.Total(Cost)}</text>""";
        chart.Mark(x, y, IsBest ? $"{RegionFigure.Star}{label}" : RegionFigure.Dot);
    }

    private static string Brief(string name) => Wording.Shortened(name, 32);

    private string Detail()
    {
        Problem problem = Answer.Problem;
        string[] lanes =
        [
            .. Region.Pieces.SelectMany(piece => piece.Shipments)
                .Where(shipment => problem.Destinations[shipment.Destination].ServedBy == Party.Follower)
                .Select(shipment => (shipment.Source, shipment.Destination)).Distinct().Order().Take(MostLanes + 1)
                .Select(lane => $"{Brief(problem.Sources[lane.Source].Name)} → {Brief(problem.Destinations[lane.Destination].Name)}"),
        ];
        string reply = problem.Follower?.Goal == FollowerGoal.Time ? $" The carrier’s longest trip takes {FollowerObjective}."
            : lanes.Length is > 0 and <= MostLanes ? $" The carrier uses {string.Join(", ", lanes)}."
            : "";
        return $" {Answer.Terms.ComesTo(Cost)} at best.{reply}";
    }
}
