using System.Runtime.CompilerServices;

namespace Stackhaul.Native.Wire;

/// <summary>
/// Keeps room for large tables between calls. The collector would hand it back to the system, and fetching it again page by page
/// takes a quarter of a 1000 × 1000 solve. It keeps what lies before a live object, so one is left just past the room.
/// </summary>
internal static class WarmMemory
{
    // Together they fit one of the collector's regions for large objects. A page of the room costs nothing until it is used.
    private const int RoomBytes = 31 << 20;
    private const int AnchorBytes = 100_000;

    // A smaller table gains less than a collection costs, and a larger one does not fit with the solver's copies.
    private const int FewestLanes = 250_000;
    private const int MostLanes = 2_000_000;

    // A collection visits every small object that Python still holds.
    private const long MostBytesToVisit = 2 << 20;

    private static byte[]? anchor;

    /// <summary>Clears the room of earlier calls' tables, unless that would take longer than it saves.</summary>
    public static void MakeRoomFor(int lanes)
    {
        if (lanes is < FewestLanes or > MostLanes)
        {
            return;
        }

        if (anchor is null)
        {
            Reserve();
        }

        if (GC.GetGCMemoryInfo(GCKind.FullBlocking).GenerationInfo[GC.MaxGeneration].SizeAfterBytes < MostBytesToVisit)
        {
            GC.Collect();
        }
    }

    // The room must be garbage once this returns.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Reserve()
    {
        byte[] room = GC.AllocateUninitializedArray<byte>(RoomBytes);
        anchor = GC.AllocateUninitializedArray<byte>(AnchorBytes);
        GC.KeepAlive(room);
    }
}
