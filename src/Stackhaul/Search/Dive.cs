using System.Runtime.InteropServices;

namespace Stackhaul.Search;

/// <summary>One thread's depth-first walk below one node. What it has not searched is the node in hand and the siblings it passed.</summary>
internal sealed class Dive<TDecision>(ISearchTree<TDecision> tree)
    where TDecision : struct
{
    private readonly List<(int Depth, Child<TDecision> Node)> passed = [];
    private int startDepth;
    private Int128 bound;
    private Arrival arrival;

    /// <summary>The path of the node in hand. Fill it, then call <see cref="Begin"/>.</summary>
    public List<TDecision> Path { get; } = [];

    public bool IsDone { get; private set; }

    /// <summary>Whether the last node was a leaf, so that the next must be rebuilt anyway.</summary>
    public bool HasBacktracked => arrival != Arrival.Descent;

    public bool HasPassedNodes => passed.Count > 0;

    public void Begin(Int128 nodeBound)
    {
        (startDepth, bound, arrival, IsDone) = (Path.Count, nodeBound, Arrival.Jump, false);
        passed.Clear();
    }

    /// <summary>Examines the node in hand and moves on to the next.</summary>
    public void Step()
    {
        Branching<TDecision> branching = tree.Examine(CollectionsMarshal.AsSpan(Path), arrival);
        if (branching.Count == 2)
        {
            passed.Add((Path.Count, branching.Second with { Bound = Int128.Max(bound, branching.Second.Bound) }));
        }

        arrival = branching.Count > 0 ? Arrival.Descent : Arrival.Backtrack;
        if (branching.Count > 0)
        {
            Path.Add(branching.First.Decision);
            bound = Int128.Max(bound, branching.First.Bound);
            return;
        }

        while (passed.Count > 0)
        {
            (int depth, Child<TDecision> next) = passed[^1];
            passed.RemoveAt(passed.Count - 1);
            if (next.Bound < tree.Cutoff)
            {
                CollectionsMarshal.SetCount(Path, depth);
                Path.Add(next.Decision);
                bound = next.Bound;
                return;
            }
        }

        IsDone = true;
    }

    /// <summary>Queues all that is left, and lets go of the path that the walk began from.</summary>
    public void HandBack(OpenNodes<TDecision> open, int start)
    {
        if (IsDone)
        {
            open.Release(start);
            return;
        }

        (int held, int depth) = (start, startDepth);
        foreach ((int siblingDepth, Child<TDecision> sibling) in passed)
        {
            DescendTo(siblingDepth);
            if (sibling.Bound < tree.Cutoff)
            {
                open.Add(open.Extend(held, sibling.Decision), sibling.Bound);
            }
        }

        DescendTo(Path.Count);
        open.Add(held, bound);

        void DescendTo(int goal)
        {
            for (; depth < goal; depth++)
            {
                int longer = open.Extend(held, Path[depth]);
                open.Release(held);
                held = longer;
            }
        }
    }
}
