using System.Globalization;

namespace Stackhaul.Files.Input;

/// <summary>
/// The coordinates given for one place, which must be a pair. They draw maps and give rounded distances, so doubles will do.
/// </summary>
internal struct Coordinates
{
    public const string Cure = "Give both x and y, or both lat (within ±90) and lon (within ±180), or none";

    private double? x, y, latitude, longitude;

    /// <summary>The keys and figures that a file holds for a location, in the order in which people write them.</summary>
    public static (string Key, string Figure)[] Of(Location? location) => location switch
    {
        null => [],
        { IsGeographic: true } => [("lat", Spell(location.Y)), ("lon", Spell(location.X))],
        _ => [("x", Spell(location.X)), ("y", Spell(location.Y))],
    };

    /// <summary>Takes x, y, lat or lon, as a well-formed number.</summary>
    public void Set(string key, string number)
    {
        double value = double.Parse(number, NumberStyles.Float, CultureInfo.InvariantCulture);
        _ = key switch { "x" => x = value, "y" => y = value, "lat" => latitude = value, _ => longitude = value };
    }

    /// <summary>Null if they make a location or none is given; otherwise the fault, to follow the place's name.</summary>
    public readonly string? Check(out Location? location)
    {
        location = (x, y, latitude, longitude) switch
        {
            ({ } east, { } north, null, null) when double.IsFinite(east) && double.IsFinite(north) => Location.OnPlane(east, north),
            (null, null, >= -90 and <= 90, >= -180 and <= 180) => Location.OnGlobe(latitude.Value, longitude.Value),
            _ => null,
        };
        return location is not null || (x ?? y ?? latitude ?? longitude) is null
            ? null
            : $"is at{Part("x", x)}{Part("y", y)}{Part("lat", latitude)}{Part("lon", longitude)} which is not a location";
    }

    private static string Spell(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    private static string Part(string key, double? value) => value is { } given ? $" {key} {Spell(given)}," : "";
}
