using System.Numerics;
using Stackhaul.Scaling;

namespace Stackhaul.Transport.Simplex;

/// <summary>A way to move more goods: along an empty lane, or back along a full one at minus its cost.</summary>
internal readonly record struct Candidate<T>(int From, int To, T Cost);

/// <summary>
/// The lanes that the simplex knows. Each lane outside the tree is either empty or full, and points the way that it has room.
/// </summary>
internal sealed class LaneList<T>(int expected)
    where T : struct, IBinaryInteger<T>
{
    /// <summary>The capacity of a lane without one. No plan comes near it, and its sum with a plan's amounts fits in a long.</summary>
    public const long Endless = 4 * UnitScale.MostUnits;

    private Candidate<T>[] lanes = new Candidate<T>[Math.Max(1, expected)];
    private bool[] inTree = new bool[Math.Max(1, expected)];

    // The complement of the capacity, where the lane is turned round. Null while no lane has a capacity.
    private long[]? capacities;

    public int Count { get; private set; }

    public ReadOnlySpan<Candidate<T>> All => lanes.AsSpan(0, Count);

    public Candidate<T> this[int lane] => lanes[lane];

    public bool HasCapacities => capacities is not null;

    public long Capacity(int lane) => capacities is null ? Endless : IsTurned(lane) ? ~capacities[lane] : capacities[lane];

    public bool IsTurned(int lane) => capacities is not null && capacities[lane] < 0;

    public int CountTurned() => capacities?.Count(capacity => capacity < 0) ?? 0;

    public ref bool InTree(int lane) => ref inTree[lane];

    public void Add(int from, int to, T cost, long capacity = Instance.Unlimited)
    {
        if (Count == lanes.Length)
        {
            Array.Resize(ref lanes, 2 * Count);
            Array.Resize(ref inTree, 2 * Count);
        }

        if (capacities is not null || capacity < Endless)
        {
            Capacities()[Count] = Math.Min(capacity, Endless);
        }

        lanes[Count++] = new Candidate<T>(from, to, cost);
    }

    /// <summary>Makes an empty lane full, or a full one empty.</summary>
    public void Turn(int lane)
    {
        (int from, int to, T cost) = lanes[lane];
        lanes[lane] = new Candidate<T>(to, from, -cost);
        Capacities()[lane] ^= ~0L;
    }

    public void Swap(int lane, int other)
    {
        (lanes[lane], lanes[other]) = (lanes[other], lanes[lane]);
        (inTree[lane], inTree[other]) = (inTree[other], inTree[lane]);
        if (capacities is not null)
        {
            (capacities[lane], capacities[other]) = (capacities[other], capacities[lane]);
        }
    }

    /// <summary>A lane the way that it was added, once <paramref name="moved"/> units have gone the way that it points.</summary>
    public Flow FlowOn(int lane, long moved) => IsTurned(lane)
        ? new Flow(lanes[lane].To, lanes[lane].From, Capacity(lane) - moved)
        : new Flow(lanes[lane].From, lanes[lane].To, moved);

    private long[] Capacities()
    {
        if (capacities?.Length != lanes.Length)
        {
            int known = capacities?.Length ?? 0;
            Array.Resize(ref capacities, lanes.Length);
            capacities.AsSpan(known).Fill(Endless);
        }

        return capacities;
    }
}
