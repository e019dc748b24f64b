using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report;

/// <summary>
/// A picture with two axes. Positions are percentages and only lines and areas stretch, so that text and marks keep their size on a phone.
/// </summary>
internal sealed class Chart(Scale across, Scale up)
{
    private readonly Html shapes = Html.Empty;
    private readonly Html marks = Html.Empty;

    public double X(Exact figure) => across.At(figure);

    public double Y(Exact figure) => 100 - up.At(figure);

    /// <summary>The value of a polyline's or polygon's "points".</summary>
    public static Html Points(IEnumerable<(double X, double Y)> points) => $"{points.Select(point => Html.Of($"{point.X},{point.Y} "))}";

    /// <summary>Adds a line or an area, in coordinates from 0 to 100.</summary>
    public void Draw(Html shape) => shapes.Add(shape);

    /// <summary>Adds a symbol or a text, in pixels around a point.</summary>
    public void Mark(double x, double y, Html mark) => marks.Add($"""<svg x="{x}%" y="{y}%">{mark}</svg>""");

    public Html ToHtml(string description, Html acrossTitle, Html upTitle, string kind = "")
    {
        Exact[] rows = [.. up.Ticks(kind == "square" ? 9 : 6)];
        int widest = across.Ticks(6).Max(tick => tick.ToString().Length);
        Exact[] columns = [.. across.Ticks(widest <= 4 ? 8 : widest <= 8 ? 4 : 2)];
        int rowPlaces = Exact.CommonPlaces(rows), columnPlaces = Exact.CommonPlaces(columns);
        return $"""
            <div class="chart {kind}" style="--gutter:{rows.Max(tick => tick.Padded(rowPlaces).ToString().Length)}ch">
            <p class="axis">{upTitle}</p>
            <svg role="img" aria-label="{description}" data-across="{across.Ends}" data-up="{up.Ends}">
            {rows.Select(tick => Html.Of($"""
                <line class="grid" x2="100%" y1="{Y(tick)}%" y2="{Y(tick)}%"/>
                <text class="tick" x="-8" y="{Y(tick)}%" dy="4" text-anchor="end">{tick.Padded(rowPlaces)}</text>
                """))}
            {columns.Select(tick => Html.Of($"""
                <svg x="{X(tick)}%" y="100%"><line class="base" y2="5"/><text class="tick" y="19" text-anchor="middle">{tick.Padded(columnPlaces)}</text></svg>
                """))}
            <line class="base" x2="100%" y1="100%" y2="100%"/>
            <svg class="stretch" viewBox="0 0 100 100" preserveAspectRatio="none">{shapes}</svg>
            {marks}
            </svg>
            <p class="axis across">{acrossTitle}</p>
            </div>
            """;
    }
}
