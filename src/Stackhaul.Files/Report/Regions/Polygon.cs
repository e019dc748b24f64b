namespace Stackhaul.Files.Report.Regions;

/// <summary>A convex polygon within the unit square. It may have collapsed to a line or a point, as a piece may.</summary>
internal sealed record Polygon(IReadOnlyList<(double X, double Y)> Corners)
{
    // Far below a pixel, and far above the rounding that would otherwise cut a collapsed polygon away.
    private const double Tolerance = 1e-9;

    public static Polygon UnitSquare { get; } = new([(0, 0), (1, 0), (1, 1), (0, 1)]);

    public double Area => Math.Abs(Edges.Sum(edge => (edge.From.X * edge.To.Y) - (edge.To.X * edge.From.Y))) / 2;

    /// <summary>A point well inside it.</summary>
    public (double X, double Y) Middle => (Corners.Average(corner => corner.X), Corners.Average(corner => corner.Y));

    private IEnumerable<((double X, double Y) From, (double X, double Y) To)> Edges =>
        Corners.Select((corner, index) => (corner, Corners[(index + 1) % Corners.Count]));

    /// <summary>
    /// A place for a label on several polygons: their joint middle, or, if that lies in none of them, the middle of the largest.
    /// </summary>
    public static (double X, double Y) MiddleOf(IEnumerable<Polygon> polygons)
    {
        Polygon[] parts = [.. polygons.Where(polygon => polygon.Area > 0)];
        double area = parts.Sum(part => part.Area);
        (double X, double Y) middle =
            (parts.Sum(part => part.Middle.X * part.Area) / area, parts.Sum(part => part.Middle.Y * part.Area) / area);
        return parts.Any(part => part.Holds(middle)) ? middle : parts.MaxBy(part => part.Area)!.Middle;
    }

    /// <summary>The part where constant + perX × x + perY × y is 0 or more.</summary>
    public Polygon Where(double constant, double perX, double perY)
    {
        double slack = Tolerance * (Math.Abs(perX) + Math.Abs(perY));
        double ValueAt((double X, double Y) point) => constant + (perX * point.X) + (perY * point.Y);
        List<(double X, double Y)> kept = [];
        foreach (((double X, double Y) from, (double X, double Y) to) in Edges)
        {
            double before = ValueAt(from), after = ValueAt(to);
            if (before >= -slack)
            {
                kept.Add(from);
            }

            if (Math.Min(before, after) < -slack && Math.Max(before, after) > slack)
            {
                double share = before / (before - after);
                kept.Add((from.X + (share * (to.X - from.X)), from.Y + (share * (to.Y - from.Y))));
            }
        }

        return new Polygon(kept);
    }

    // The corners run anticlockwise, so the inside is to the left of every edge.
    private bool Holds((double X, double Y) point) =>
        Edges.All(edge => (edge.To.X - edge.From.X) * (point.Y - edge.From.Y) >= (edge.To.Y - edge.From.Y) * (point.X - edge.From.X));
}
