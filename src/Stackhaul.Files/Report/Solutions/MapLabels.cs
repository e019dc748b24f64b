namespace Stackhaul.Files.Report.Solutions;

/// <summary>Puts labels beside points so that none covers another label or a reserved point. First come, first served.</summary>
/// <param name="width">The picture's width in pixels.</param>
/// <param name="height">Its height.</param>
internal sealed class MapLabels(double width, double height)
{
    private const double LineHeight = 14;

    private readonly List<(double Left, double Top, double Right, double Bottom)> taken = [];

    /// <summary>Keeps labels off a symbol. Positions are percentages, and the radius is in pixels.</summary>
    public void Reserve((double X, double Y) point, double radius)
    {
        (double x, double y) = InPixels(point);
        taken.Add((x - radius, y - radius, x + radius, y + radius));
    }

    /// <summary>A text in pixels around its point, on the free side that points least along its lanes; empty if no side is free.</summary>
    public Html Place((double X, double Y) point, double radius, string text, string kind, IReadOnlyList<(double X, double Y)> laneEnds)
    {
        // Without the reader's font, widths are estimates: scripts from Hangul on are about square.
        double length = text.Sum(letter => letter < '\u1100' ? 7 : 12.5), gap = radius + 4;
        (double x, double y) = InPixels(point);
        double[] lanes = [.. laneEnds.Select(InPixels).Select(end => Math.Atan2(end.Y - y, end.X - x))];
        (double Left, double Top, string Anchor, double Direction)[] sides =
        [
            (gap, -LineHeight / 2, "start", 0),
            (-gap - length, -LineHeight / 2, "end", Math.PI),
            (-length / 2, -gap - LineHeight, "middle", -Math.PI / 2),
            (-length / 2, gap, "middle", Math.PI / 2),
        ];

        // A label beside its point clears lanes 45 degrees off; one above or below is wide, and needs a right angle.
        int Crossings(double direction, string anchor) => lanes.Count(lane => Math.Cos(lane - direction) > (anchor == "middle" ? 0 : 0.7));
        foreach ((double left, double top, string anchor, _) in sides.OrderBy(side => Crossings(side.Direction, side.Anchor)))
        {
            (double Left, double Top) corner = (x + left, y + top);
            if (IsFree(corner.Left, corner.Top, corner.Left + length, corner.Top + LineHeight))
            {
                taken.Add((corner.Left, corner.Top, corner.Left + length, corner.Top + LineHeight));
                double start = anchor == "start" ? gap : anchor == "end" ? -gap : 0;
                return $"""<text class="{kind}" x="{start}" y="{top + 11}" text-anchor="{anchor}">{text}</text>""";
            }
        }

        return Html.Empty;
    }

    private (double X, double Y) InPixels((double X, double Y) point) => (point.X * width / 100, point.Y * height / 100);

    private bool IsFree(double left, double top, double right, double bottom) =>
        left >= 0 && top >= 0 && right <= width && bottom <= height
        && !taken.Exists(box => left < box.Right && box.Left < right && top < box.Bottom && box.Top < bottom);
}
