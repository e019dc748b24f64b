namespace Stackhaul;

/// <summary>How the follower picks among replies that are equally good for it.</summary>
public enum TieRule
{
    /// <summary>It picks the leader's cheapest.</summary>
    Optimistic,

    /// <summary>It picks the leader's dearest, and the leader plans for that.</summary>
    Pessimistic,
}

/// <summary>The assumptions under which a problem is solved, explored or checked.</summary>
public record Assumptions
{
    /// <summary>How the follower breaks ties; optimistic by default.</summary>
    public TieRule Ties { get; init; }

    /// <summary>
    /// Whether demand that cannot be met may go unmet. An imaginary source then holds the least possible shortage and reaches
    /// every destination, free and instantly; the leader allots it like any stock.
    /// </summary>
    public bool AllowShortage { get; init; }

    /// <summary>A copy for a result to keep, so that it holds on to nothing of the caller's, such as a progress handler.</summary>
    internal Assumptions WithoutLimits() => new() { Ties = Ties, AllowShortage = AllowShortage };
}

/// <summary>The assumptions and the limits of a search.</summary>
public sealed record SolveOptions : Assumptions
{
    /// <summary>
    /// Whether the leader may also promise a cost follower a bonus per item on any of its lanes. The search then finds the
    /// cheapest plan and <see cref="Plan.Bonuses"/> together. It needs optimistic ties.
    /// </summary>
    public bool AllowBonuses { get; init; }

    /// <summary>Stops the search after this long. A first plan is always found, however short the limit.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Stops the search once (cost − bound) ÷ |cost| is at most this: 0.01 is one percent. By default, 0.</summary>
    public decimal Gap { get; init; }

    /// <summary>
    /// The most threads to search with; by default, one per core. On a given machine, one thread always gives the same plan.
    /// </summary>
    public int? Threads { get; init; }

    /// <summary>Told of the state of the search about ten times a second, from one thread at a time.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }
}
