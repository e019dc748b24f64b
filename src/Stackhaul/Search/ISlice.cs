namespace Stackhaul.Search;

/// <summary>A node that waits to be searched: its decisions from the root, and a bound on the plans in it.</summary>
internal readonly record struct OpenPath<TDecision>(TDecision[] Decisions, Int128 Bound)
    where TDecision : struct;

/// <summary>
/// One thread's turn at a part of a search that is shared out among processes. It takes open nodes, and leaves open nodes.
/// </summary>
internal interface ISlice
{
    /// <summary>Whether it takes up where another slice left off, rather than at the root.</summary>
    bool IsResumed { get; }

    /// <summary>Differs from slice to slice, so that they do not all look for better plans in the same places.</summary>
    int Seed { get; }

    /// <summary>With more open nodes than this it goes depth first, which keeps what it leaves small.</summary>
    int MostNodes { get; }

    /// <summary>What the other slices have proved of the whole tree.</summary>
    Int128 ProvedBound { get; }

    /// <summary>Whether to stop, given the nodes so far. It is asked only between nodes, so every slice makes headway.</summary>
    bool IsOver(long nodes);

    /// <summary>The nodes of a resumed slice. The best plan that is known anywhere goes to the incumbent.</summary>
    List<OpenPath<TDecision>> Resume<TDecision>(Incumbent incumbent)
        where TDecision : struct;

    /// <summary>Takes what is left. Every plan of the slice's nodes that beats the incumbent lies in one of these.</summary>
    void Leave<TDecision>(List<OpenPath<TDecision>> open, Incumbent incumbent)
        where TDecision : struct;
}
