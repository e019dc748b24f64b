namespace Stackhaul;

/// <summary>A point on a plane or on the globe.</summary>
public sealed record Location
{
    private Location(double x, double y, bool isGeographic) => (X, Y, IsGeographic) = (x, y, isGeographic);

    /// <summary>The distance to the east, or the longitude in degrees.</summary>
    public double X { get; }

    /// <summary>The distance to the north, or the latitude in degrees.</summary>
    public double Y { get; }

    /// <summary>Whether <see cref="X"/> and <see cref="Y"/> are a longitude and a latitude.</summary>
    public bool IsGeographic { get; }

    /// <summary>A point on a plane, in any unit of length.</summary>
    /// <exception cref="ProblemException">A coordinate is not a finite number.</exception>
    public static Location OnPlane(double x, double y) => double.IsFinite(x) && double.IsFinite(y)
        ? new Location(x, y, isGeographic: false)
        : throw new ProblemException($"The point ({x}, {y}) is not on the plane", $"Give two finite numbers");

    /// <summary>A point on the globe, in degrees.</summary>
    /// <exception cref="ProblemException">The latitude is outside ±90 or the longitude outside ±180.</exception>
    public static Location OnGlobe(double latitude, double longitude) => Math.Abs(latitude) <= 90 && Math.Abs(longitude) <= 180
        ? new Location(longitude, latitude, isGeographic: true)
        : throw new ProblemException(
            $"Latitude {latitude}, longitude {longitude} is not on the globe",
            $"Give a latitude within ±90 and a longitude within ±180");
}
