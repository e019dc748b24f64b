namespace Stackhaul.Search;

/// <summary>
/// One thread's view of a search tree. A node is its path of decisions, plain data from which any thread can rebuild it.
/// A tree offers the plans that it meets to the <see cref="Incumbent"/>.
/// </summary>
internal interface ISearchTree<TDecision>
    where TDecision : struct
{
    /// <summary>The effort so far, in a measure that is the same on every run.</summary>
    long Work { get; }

    /// <summary>The effort that neighbourhoods deserve while they find nothing, in percent of the effort of the proof.</summary>
    int NeighbourhoodShare { get; }

    /// <summary>Whether a dive ends once it is far above the least bound. That raises the bound sooner, but meets fewer plans.</summary>
    bool WantsShortDives => false;

    /// <summary>A node is of interest only below this cost: the incumbent's, or that of the plan at a neighbourhood's centre.</summary>
    Int128 Cutoff { get; }

    /// <summary>Bounds a node and says how to split it.</summary>
    /// <param name="path">The node.</param>
    /// <param name="arrival">How it stands to the node that this tree examined last.</param>
    Branching<TDecision> Examine(ReadOnlySpan<TDecision> path, Arrival arrival);

    /// <summary>Fills an empty path with a node that may well hold a better plan, for a short search; false if it knows of none.</summary>
    bool ProposeNeighbourhood(List<TDecision> path);

    /// <summary>Learns whether the last neighbourhood was searched to the end, so as to make the next larger or smaller.</summary>
    void NeighbourhoodEnded(bool exhausted);
}

internal enum Arrival
{
    /// <summary>From anywhere.</summary>
    Jump,

    /// <summary>From its parent, which was examined last.</summary>
    Descent,

    /// <summary>From below its sibling: its parent lies on the path of the last node.</summary>
    Backtrack,
}

/// <summary>A child of a node, and a bound on the plans in it.</summary>
internal readonly record struct Child<TDecision>(TDecision Decision, Int128 Bound)
    where TDecision : struct;

/// <summary>The children that may still hold a better plan: none (the default), one or two, the more promising first.</summary>
internal readonly record struct Branching<TDecision>(int Count, Child<TDecision> First, Child<TDecision> Second)
    where TDecision : struct
{
    public static Branching<TDecision> Only(Child<TDecision> child) => new(1, child, default);

    public static Branching<TDecision> Both(Child<TDecision> first, Child<TDecision> second) => new(2, first, second);
}
