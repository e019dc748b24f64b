using System.Runtime.InteropServices;

namespace Stackhaul.Search;

/// <summary>How long a dive may go on. Once it has had its nodes it still goes on to a leaf, unless that takes too much work.</summary>
internal readonly record struct DiveBudget(int Nodes, long Work)
{
    public static DiveBudget ForProof => new(Nodes: 32, Work: 200_000_000);

    public static DiveBudget ForNeighbourhood => new(Nodes: 50, Work: 2_000_000_000);
}

/// <summary>One thread's depth-first walk below one node. It has yet to search the node in hand and the siblings it passed.</summary>
internal sealed class Dive<TDecision>(ISearchTree<TDecision> tree)
    where TDecision : struct
{
    private readonly List<(int Depth, Child<TDecision> Node)> passed = [];
    private int startDepth;
    private long startWork;
    private Int128 bound;
    private Arrival arrival;

    /// <summary>The path of the node in hand. Fill it, then call <see cref="Begin"/>.</summary>
    public List<TDecision> Path { get; } = [];

    public bool IsDone { get; private set; }

    /// <summary>The nodes examined since the walk began.</summary>
    public int Steps { get; private set; }

    /// <summary>The effort since the walk began.</summary>
    public long Work => tree.Work - startWork;

    /// <summary>The bound of the node in hand.</summary>
    public Int128 Bound => bound;

    public bool HasPassedNodes => passed.Count > 0;

    /// <summary>Whether the last node was a leaf, so that the next must be rebuilt anyway.</summary>
    private bool HasBacktracked => arrival != Arrival.Descent;

    public bool HasSpent(DiveBudget budget) => (Steps >= budget.Nodes && HasBacktracked) || Work >= budget.Work;

    public void Begin(Int128 nodeBound)
    {
        (startDepth, bound, arrival, IsDone) = (Path.Count, nodeBound, Arrival.Jump, false);
        (Steps, startWork) = (0, tree.Work);
        passed.Clear();
    }

    /// <summary>Begins from a node that the tree proposes for a better plan; false if it knows of none. Proposing counts as work.</summary>
    public bool TryBeginNeighbourhood()
    {
        long workBefore = tree.Work;
        Path.Clear();
        if (!tree.ProposeNeighbourhood(Path))
        {
            return false;
        }

        Begin(Int128.MinValue);
        startWork = workBefore;
        return true;
    }

    /// <summary>Examines the node in hand and moves on to the next.</summary>
    public void Step()
    {
        Steps++;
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
