using Stackhaul.Files.Input;

namespace Stackhaul.Files;

/// <summary>A problem, and an account of how it was read. Immutable.</summary>
public sealed class ReadResult
{
    internal ReadResult(Problem problem) => Problem = problem;

    /// <summary>The problem.</summary>
    public Problem Problem { get; }

    /// <summary>
    /// The follower's times, where <see cref="ReadOptions.KeepBothFollowers"/> kept them beside its costs; otherwise null.
    /// </summary>
    public Follower? SecondFollower { get; internal init; }

    /// <summary>What was read from where, a phrase each: <c>costs from plan.xlsx, Model!B3:D5</c>. Show these to the user.</summary>
    public IReadOnlyList<string> Origins { get; internal init; } = [];

    /// <summary>What the user should look at, though reading went on; a sentence each.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The guesses among the origins and warnings, with the other ways to read.</summary>
    internal IReadOnlyList<Doubt> Doubts { get; init; } = [];

    /// <summary>The plan that a workbook's Solver model holds, if any.</summary>
    internal StoredPlan? StoredPlan { get; init; }

    /// <summary>Whether the input is JSON with <c>lanes</c>, and so should stay a list when it is written again.</summary>
    internal bool IsJsonList { get; init; }
}
