using System.Runtime.InteropServices;

namespace Stackhaul.Search;

/// <summary>
/// The nodes that wait to be searched, least bound first. Their paths share their beginnings: each decision is stored once, with a
/// link to the one before it and a count of its users, and its slot is reused. For one thread at a time.
/// </summary>
internal sealed class OpenNodes<TDecision>(int capacity)
    where TDecision : struct
{
    /// <summary>The handle of the empty path.</summary>
    public const int Root = -1;

    private readonly PriorityQueue<int, Int128> queue = new();
    private readonly List<Link> links = [];
    private int firstFree = Root;
    private int used;

    /// <summary>Whether the paths take all the memory that they may. The threads then go on depth first.</summary>
    public bool IsFull => used >= capacity;

    public Int128 LeastBound => queue.TryPeek(out _, out Int128 bound) ? bound : Int128.MaxValue;

    /// <summary>A path that is one decision longer. The caller holds it, and must <see cref="Release"/> or <see cref="Add"/> it.</summary>
    public int Extend(int path, TDecision decision)
    {
        if (path != Root)
        {
            CollectionsMarshal.AsSpan(links)[path].Users++;
        }

        used++;
        var link = new Link { Decision = decision, Before = path, Users = 1 };
        if (firstFree == Root)
        {
            links.Add(link);
            return links.Count - 1;
        }

        int slot = firstFree;
        (firstFree, links[slot]) = (links[slot].Before, link);
        return slot;
    }

    public void Release(int path)
    {
        Span<Link> all = CollectionsMarshal.AsSpan(links);
        while (path != Root && --all[path].Users == 0)
        {
            (all[path].Before, firstFree, path) = (firstFree, path, all[path].Before);
            used--;
        }
    }

    public void Add(int path, Int128 bound) => queue.Enqueue(path, bound);

    /// <summary>Takes the node of least bound and spells out its path. The caller then holds it.</summary>
    public int Take(List<TDecision> decisions, out Int128 bound)
    {
        queue.TryDequeue(out int path, out bound);
        decisions.Clear();
        for (int link = path; link != Root; link = links[link].Before)
        {
            decisions.Add(links[link].Decision);
        }

        decisions.Reverse();
        return path;
    }

    private struct Link
    {
        public TDecision Decision;
        public int Before;
        public int Users;
    }
}
