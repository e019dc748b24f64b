using Stackhaul.Web.Drafts;

namespace Stackhaul.Web.Answers;

/// <summary>What is wrong with a draft.</summary>
/// <param name="Marks">Its bad cells, or else those that make it infeasible.</param>
/// <param name="Missing">Places without lanes, which need not keep it from having a plan.</param>
internal sealed record Trouble(IReadOnlyList<Mark> Marks, IReadOnlyList<MissingLanes> Missing)
{
    public static readonly Trouble None = new([], []);

    /// <summary>A fault that lies in no one cell.</summary>
    public string? Fault { get; init; }

    /// <summary>The answer, if it is that there is no plan.</summary>
    public Outcome? Infeasible { get; init; }

    public bool IsInTheWay => Marks.Count > 0 || Fault is not null || Infeasible is not null;
}
