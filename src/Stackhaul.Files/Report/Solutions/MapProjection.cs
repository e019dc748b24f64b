using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>Fits locations of one kind into a frame, north up, with a length the same across as up at the frame's middle.</summary>
internal sealed class MapProjection
{
    private const double Margin = 40;
    private const double LeastWidth = 560;
    private const double MostWidth = 960;
    private const double LeastHeight = 300;
    private const double KilometresPerDegree = 111.2;

    private readonly bool isGeographic;
    private readonly bool crossesDateLine;
    private readonly double squeeze = 1;
    private readonly (double X, double Y) middle;
    private readonly double unitsPerPixel;

    public MapProjection(IReadOnlyList<Location> locations, double mostHeight)
    {
        isGeographic = locations[0].IsGeographic;
        (double middleY, double halfHeight) = Extent(locations.Select(location => location.Y));
        if (isGeographic)
        {
            crossesDateLine = Extent(locations.Select(location => (location.X + 360) % 360))
                .Half + 1 < Extent(locations.Select(location => location.X)).Half;
            squeeze = Math.Max(0.05, Math.Cos(double.DegreesToRadians(middleY)));
        }

        (double middleX, double halfWidth) = Extent(locations.Select(East));
        middle = (middleX, middleY);
        unitsPerPixel = Math.Max(halfWidth / ((MostWidth / 2) - Margin), halfHeight / ((mostHeight / 2) - Margin));
        Width = HasExtent ? Math.Max(LeastWidth, 2 * ((halfWidth / unitsPerPixel) + Margin)) : LeastWidth;
        Height = HasExtent ? Math.Max(LeastHeight, 2 * ((halfHeight / unitsPerPixel) + Margin)) : LeastHeight;
    }

    /// <summary>The frame's width in pixels on a wide screen.</summary>
    public double Width { get; }

    /// <summary>The frame's height in pixels on a wide screen.</summary>
    public double Height { get; }

    /// <summary>False if all the locations are one point, of which there is no map to draw.</summary>
    public bool HasExtent => double.IsNormal(unitsPerPixel);

    /// <summary>A location's place, in percent of the frame.</summary>
    public (double X, double Y) Place(Location location) =>
        (50 + ((East(location) - middle.X) / unitsPerPixel * 100 / Width), 50 - ((location.Y - middle.Y) / unitsPerPixel * 100 / Height));

    /// <summary>A round distance and its length in percent of the width; null off the globe, or where the scale varies too much.</summary>
    public (Exact Kilometres, double Length)? Ruler()
    {
        if (!isGeographic || Height * unitsPerPixel > 30)
        {
            return null;
        }

        double across = Width * unitsPerPixel * KilometresPerDegree;
        Exact distance = Scale.RoundStep(across / 12);
        return (distance, 100 * distance.Rough / across);
    }

    // Halved first, so that the largest coordinates do not overflow.
    private static (double Middle, double Half) Extent(IEnumerable<double> values)
    {
        double[] halves = [.. values.Select(value => value / 2)];
        return (halves.Max() + halves.Min(), halves.Max() - halves.Min());
    }

    private double East(Location location) => (crossesDateLine ? (location.X + 360) % 360 : location.X) * squeeze;
}
