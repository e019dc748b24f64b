using System.Reflection;
using Stackhaul.Slices;

namespace Stackhaul.Cluster.Jobs;

/// <summary>What a job was asked to do. It never changes.</summary>
/// <param name="Name">The problem's name, for people.</param>
/// <param name="ProblemHash">By this a worker knows a problem that it has already.</param>
internal sealed record JobSpec(string Name, string ProblemHash)
{
    /// <summary>The release, and a hash of the code that searches. A job is of use to no other.</summary>
    public static string ThisVersion { get; } =
        typeof(JobSpec).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public string Version { get; init; } = ThisVersion;

    public TieRule Ties { get; init; }

    public bool AllowShortage { get; init; }

    public bool AllowBonuses { get; init; }

    public decimal Gap { get; init; }

    public TimeSpan? TimeLimit { get; init; }

    /// <summary>The most slices to search at once, on all machines together.</summary>
    public int? Threads { get; init; }

    /// <summary>How long the search had run before it was sent.</summary>
    public TimeSpan HeadStart { get; init; }

    /// <summary>Renews the history after this many events, which would otherwise take a test an hour to see.</summary>
    public int? EventsBeforeRenewal { get; init; }

    /// <summary>What reading the problem warned of, for the answer to repeat.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The assumptions alone: the limits are the job's, not any one slice's.</summary>
    public SolveOptions Assumptions() => new() { Ties = Ties, AllowShortage = AllowShortage, AllowBonuses = AllowBonuses, Threads = 1 };
}

/// <summary>All that a search needs to go on, when no slice is running.</summary>
internal sealed record JobState(FoundPlan Best, TreePart[] Parts, long Nodes)
{
    /// <summary>The slices to keep under way.</summary>
    public int Window { get; init; }

    /// <summary>The slices ordered so far.</summary>
    public int Slices { get; init; }

    /// <summary>When the server first had the job; null until it has.</summary>
    public DateTime? Began { get; init; }
}

/// <summary>Where a search stands, apart from its plan.</summary>
internal sealed record Standing(Total Cost, Total Bound, long Nodes, DateTime? Began = null)
{
    /// <summary>Whether the plan is proved, or as close to the bound as was asked.</summary>
    public bool IsWithin(decimal gap) => Bound.Whole >= Cost.Whole || (gap > 0 && SolveProgress.GapBetween(Cost.Money, Bound.Money) <= gap);
}

/// <summary>
/// The keys of a job's memo. The server hands a memo out by itself, so a job can be watched and stopped with no worker alive.
/// </summary>
internal static class MemoKeys
{
    public const string Spec = "spec";
    public const string Standing = "standing";
    public const string Plan = "plan";

    public static Dictionary<string, object> Of(JobSpec spec, Standing standing, FoundPlan best) =>
        new() { [Spec] = spec, [Standing] = standing, [Plan] = best };
}
