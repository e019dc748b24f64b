namespace Stackhaul.Files.Report.Solutions;

/// <summary>Puts labels beside points so that none covers another label or a reserved point. First come, first served.</summary>
/// <param name="width">The picture's width in pixels.</param>
/// <param name="height">Its height.</param>
internal sealed class MapLabels(double width, double height)
{
    private const double LineHeight = 14;

    private readonly List<(double Left, double Top, double Right, double Bottom)> taken = [];

    /// <summary>Keeps labels off a symbol. Positions are percentages, and the radius is in pixels.</summary>
    public void Reserve(double x, double y, double radius) =>
        taken.Add(((x * width / 100) - radius, (y * height / 100) - radius, (x * width / 100) + radius, (y * height / 100) + radius));

    /// <summary>A text in pixels around its point, on the first side that is free; null if none is.</summary>
    public Html? Place(double x, double y, double radius, string text, string kind)
    {
        // Without the reader's font, widths are estimates: scripts from Hangul on are about square.
        double length = text.Sum(letter => letter < '\u1100' ? 7 : 12.5), gap = radius + 4;
        (double Left, double Top, string Anchor)[] sides =
        [
            (gap, -LineHeight / 2, "start"),
            (-gap - length, -LineHeight / 2, "end"),
            (-length / 2, -gap - LineHeight, "middle"),
            (-length / 2, gap, "middle"),
        ];
        foreach ((double left, double top, string anchor) in sides)
        {
            (double Left, double Top) corner = ((x * width / 100) + left, (y * height / 100) + top);
            if (IsFree(corner.Left, corner.Top, corner.Left + length, corner.Top + LineHeight))
            {
                taken.Add((corner.Left, corner.Top, corner.Left + length, corner.Top + LineHeight));
                double start = anchor == "start" ? gap : anchor == "end" ? -gap : 0;
                return $"""<text class="{kind}" x="{start}" y="{top + 11}" text-anchor="{anchor}">{text}</text>""";
            }
        }

        return null;
    }

    private bool IsFree(double left, double top, double right, double bottom) =>
        left >= 0 && top >= 0 && right <= width && bottom <= height
        && !taken.Exists(box => left < box.Right && box.Left < right && top < box.Bottom && box.Top < bottom);
}
