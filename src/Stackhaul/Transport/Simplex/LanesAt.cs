using System.Numerics;

namespace Stackhaul.Transport.Simplex;

/// <summary>The indexes of the listed lanes at each node, whichever way they point. Valid until a lane is added or moved.</summary>
internal sealed class LanesAt<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly int[] starts;
    private readonly int[] indexes;

    public LanesAt(LaneList<T> lanes, int root)
    {
        (starts, indexes) = (new int[root + 2], new int[2 * lanes.Count]);
        foreach ((int from, int to, _) in lanes.All)
        {
            starts[from]++;
            starts[to]++;
        }

        for (int node = 1; node < starts.Length; node++)
        {
            starts[node] += starts[node - 1];
        }

        for (int lane = 0; lane < lanes.Count; lane++)
        {
            indexes[--starts[lanes[lane].From]] = lane;
            indexes[--starts[lanes[lane].To]] = lane;
        }
    }

    public ReadOnlySpan<int> this[int node] => indexes.AsSpan(starts[node]..starts[node + 1]);
}
