using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Input;

/// <summary>The sizes past which input is refused, before memory is set aside for it. docs/files.md states them.</summary>
internal static class Limits
{
    /// <summary>Sources × destinations, in a table or with a follower. Other lists of lanes are limited only by their file.</summary>
    public const long Lanes = 100_000_000;
    public const long FileBytes = 1L << 30;
    public const long UnpackedBytes = 2L << 30;
    public const int Cells = 200_000_000;
    public const int Blocks = 1_000;
    public const int CellLength = 32_767;
    public const int Nesting = 32;
    public const int Digits = 28;
    public const double LargestNumber = 1e28;

    public static void CheckFileSize(string file, long bytes)
    {
        if (bytes > FileBytes)
        {
            throw new InputException(
                file,
                $"the file is larger than the limit of {FileBytes >> 30} GiB",
                "Split the problem, or write it as a table, which is shorter than a list of lanes");
        }
    }

    public static InputException TooManyCells(string file) => new(
        file,
        $"it has more than the limit of {Count(Cells, "cell")}, counting empty ones before a row's last",
        "Remove what is not part of the problem");

    /// <summary>The second bound is that of an array, once the solver has added a place and padded its rows.</summary>
    public static bool FitsATable(int sources, int destinations) =>
        (long)sources * destinations <= Lanes && (sources + 1L) * (destinations + 32L) <= Array.MaxLength;

    public static void CheckTable(string place, int sources, int destinations, bool forFollower = false)
    {
        if (!FitsATable(sources, destinations))
        {
            throw new InputException(
                place,
                $"{Count(sources, "source")} and {Count(destinations, "destination")} make {Count((long)sources * destinations, "lane")}, "
                    + $"and the limit {(forFollower ? "with a carrier" : "for a table")} is {Count(Lanes, "lane")}",
                forFollower
                    ? "Split the problem, merge places, or leave out the carrier"
                    : "List only the lanes that are open, or merge places");
        }
    }

    /// <summary>Starts a table, unless it would have too many lanes.</summary>
    public static LaneTableBuilder NewTable(string place, int sources, int destinations)
    {
        CheckTable(place, sources, destinations);
        return new LaneTableBuilder(sources, destinations);
    }
}
