using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Regions;

/// <summary>The polygon of leftovers where two amounts fix them, split into numbered regions.</summary>
internal sealed class LeftoverPlane
{
    private const double LeastLabelledArea = 0.002;
    private const double NoArea = 1e-9;

    private readonly LeftoverBounds bounds;
    private readonly int across;
    private readonly int up;
    private readonly Chart chart;

    private LeftoverPlane(LeftoverBounds bounds, int across, int up)
    {
        (this.bounds, this.across, this.up) = (bounds, across, up);
        chart = new Chart(
            new Scale([bounds.Least[across], bounds.Most[across]], margin: 4),
            new Scale([bounds.Least[up], bounds.Most[up]], margin: 4));
    }

    public static Section Of(RegionMap map, ListedRegion[] regions, int across, int up)
    {
        Chart chart = new LeftoverPlane(map.Bounds, across, up).Draw(regions);
        Html picture = chart.ToHtml(
            "The possible leftovers, split into numbered regions", RegionFigure.Axis(map, across), RegionFigure.Axis(map, up), "square");
        return new Section("picture", "Picture", "Every possible leftover", $"""
            <p>Each point is one way to leave stock, and each numbered area is a region. {RegionFigure.Rest(map)}
            A blank within the dashed outline {(map.IsComplete ? "" : "is not listed, ")}leaves some demand unmet, or lies between whole amounts.</p>
            {RegionFigure.Frame(map, picture)}
            """);
    }

    private Chart Draw(ListedRegion[] regions)
    {
        Polygon possible = Possible();
        chart.Draw($"""<path class="outline" d="{Path(possible)}"/>""");
        var shapes = regions.Select(
            region => (Region: region, Pieces: region.Region.Pieces.Select(piece => piece.Where.Aggregate(possible, Cut)).ToArray()));

        // The smallest come last, so that a region with no width shows on its neighbour's edge.
        foreach ((ListedRegion region, Polygon[] pieces) in shapes.OrderByDescending(shape => shape.Pieces.Sum(piece => piece.Area)))
        {
            // The fill hides the inner half of a wide stroke, and with it the seams between the pieces.
            Html path = $"{pieces.Select(Path)}";
            double area = pieces.Sum(piece => piece.Area);
            chart.Draw($"""<g {region.Attributes}class="{(area < NoArea ? "thin" : "")}"><path class="border" d="{path}"/><path class="area" d="{path}"/></g>""");
            if (area >= LeastLabelledArea)
            {
                (double x, double y) = Place(Polygon.MiddleOf(pieces));
                chart.Mark(x, y, $"""<text class="number" y="4">{region.Number}</text>""");
            }
            else if (regions.Length <= RegionFigure.Few && Array.Find(pieces, piece => piece.Corners.Count > 0) is { } piece)
            {
                (double x, double y) = Place(piece.Middle);
                chart.Mark(x, y, $"""
                    <line class="base" x2="14" y2="-14"/><circle class="badge" style="--hue:{region.Hue}" cx="18" cy="-18" r="10"/>
                    <text class="number" x="18" y="-14">{region.Number}</text>
                    """);
            }
        }

        foreach (ListedRegion region in regions.OrderBy(region => region.IsBest))
        {
            region.MarkBest(chart, chart.X(region.Region.Best.Leftover[across]), chart.Y(region.Region.Best.Leftover[up]));
        }

        return chart;
    }

    /// <summary>The box of the two amounts, less the corners at which the total or the fixed source's leftover is out of bounds.</summary>
    private Polygon Possible()
    {
        (Exact leastRest, Exact mostRest) = bounds.FixedSource is { } rest ? (bounds.Least[rest], bounds.Most[rest]) : (0, 0);
        Exact atOrigin = Exact.Sum(bounds.Least, least => least) - leastRest;
        return Polygon.UnitSquare
            .Where((atOrigin + mostRest - bounds.LeastTotal).Rough, Range(across), Range(up))
            .Where((bounds.MostTotal - leastRest - atOrigin).Rough, -Range(across), -Range(up));
    }

    private Polygon Cut(Polygon polygon, Formula condition) => polygon.Where(
        (double)condition.At(bounds.Least), (double)condition.Coefficients[across] * Range(across), (double)condition.Coefficients[up] * Range(up));

    private double Range(int source) => (double)(bounds.Most[source] - bounds.Least[source]);

    private (double X, double Y) Place((double X, double Y) point) => (
        double.Lerp(chart.X(bounds.Least[across]), chart.X(bounds.Most[across]), point.X),
        double.Lerp(chart.Y(bounds.Least[up]), chart.Y(bounds.Most[up]), point.Y));

    private Html Path(Polygon polygon) => Html.If(polygon.Corners.Count > 0, $"M{Chart.Points(polygon.Corners.Select(Place))}z");
}
