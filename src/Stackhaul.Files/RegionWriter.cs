using Stackhaul.Files.Answers;
using Stackhaul.Files.Json;

namespace Stackhaul.Files;

/// <summary>
/// Writes regions for programs, as UTF-8 JSON. A formula is an array: its constant, then a coefficient for each source's leftover.
/// Each method leaves its stream open.
/// </summary>
public static class RegionWriter
{
    /// <summary>Writes every region with its pieces, the best leftover, and whether the list is complete.</summary>
    public static void WriteJson(RegionMap map, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(map);
        ArgumentNullException.ThrowIfNull(stream);
        RegionJson.Write(new RegionsAnswer(map, []), stream);
    }

    /// <summary>Writes the plan at one leftover, so that the result is also a plan file, and the piece that holds it.</summary>
    public static void WriteJson(RegionPoint point, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(point);
        ArgumentNullException.ThrowIfNull(stream);
        RegionJson.Write(new LeftoverAnswer(point, []), stream);
    }
}
