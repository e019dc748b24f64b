using Point = (double X, double Y);

namespace Stackhaul.Files.Report.Solutions;

/// <summary>Puts labels beside points so that none covers another label or a reserved point. First come, first served.</summary>
/// <param name="width">The picture's width in pixels.</param>
/// <param name="height">Its height.</param>
/// <param name="lanes">The lines that labels keep off where they can. Positions are percentages.</param>
internal sealed class MapLabels(double width, double height, IReadOnlyList<(Point From, Point To)> lanes)
{
    private const double LineHeight = 14;
    private const double LeastClearance = 4;

    // Where there is a choice, labels keep further off, as the picture may be shown flatter than it is drawn.
    private const double AmpleClearance = 14;

    private readonly List<Box> taken = [];

    /// <summary>Keeps labels off a symbol. Positions are percentages, and the radius is in pixels.</summary>
    public void Reserve(Point point, double radius)
    {
        (double x, double y) = InPixels(point);
        taken.Add(new Box(x - radius, y - radius, x + radius, y + radius));
    }

    /// <summary>A text in pixels around its point, on the free side that the fewest lanes cross; empty if no side is free.</summary>
    public Html Place(Point point, double radius, string text, string kind)
    {
        // Without the reader's font, widths are estimates: scripts from Hangul on are about square.
        double length = text.Sum(letter => letter < '\u1100' ? 7 : 12.5), gap = radius + 4;
        (double above, double level, double below) = (-gap - LineHeight, -LineHeight / 2, gap);
        (double x, double y) = InPixels(point);
        (double Start, double Top, string Anchor)[] sides =
        [
            (gap, level, "start"), (-gap, level, "end"), (0, above, "middle"), (0, below, "middle"),
            (0, above, "start"), (0, above, "end"), (0, below, "start"), (0, below, "end"),
        ];
        Box BoxOf((double Start, double Top, string Anchor) side)
        {
            double left = x + side.Start - side.Anchor switch { "start" => 0, "middle" => length / 2, _ => length };
            return new Box(left, y + side.Top, left + length, y + side.Top + LineHeight);
        }

        var ranked = sides.Where(side => IsFree(BoxOf(side)))
            .OrderBy(side => (Crossings(BoxOf(side), LeastClearance), Crossings(BoxOf(side), AmpleClearance)));
        if (ranked.ToArray() is not [var best, ..])
        {
            return Html.Empty;
        }

        taken.Add(BoxOf(best));
        return $"""<text class="{kind}" x="{best.Start}" y="{best.Top + 11}" text-anchor="{best.Anchor}">{text}</text>""";
    }

    private Point InPixels(Point point) => (point.X * width / 100, point.Y * height / 100);

    private bool IsFree(Box box) =>
        box is { Left: >= 0, Top: >= 0 } && box.Right <= width && box.Bottom <= height && !taken.Exists(box.Overlaps);

    private int Crossings(Box label, double clearance)
    {
        Box room = label with { Top = label.Top - clearance, Bottom = label.Bottom + clearance };
        return lanes.Count(lane => room.IsCrossedBy(InPixels(lane.From), InPixels(lane.To)));
    }

    private sealed record Box(double Left, double Top, double Right, double Bottom)
    {
        public bool Overlaps(Box other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

        /// <summary>A line crosses a box if their extents overlap, and the box has corners on both sides of it.</summary>
        public bool IsCrossedBy(Point from, Point to)
        {
            int Side(double x, double y) => Math.Sign(((to.X - from.X) * (y - from.Y)) - ((to.Y - from.Y) * (x - from.X)));
            return Overlaps(new Box(Math.Min(from.X, to.X), Math.Min(from.Y, to.Y), Math.Max(from.X, to.X), Math.Max(from.Y, to.Y)))
                && Math.Abs(Side(Left, Top) + Side(Right, Top) + Side(Left, Bottom) + Side(Right, Bottom)) < 4;
        }
    }
}
