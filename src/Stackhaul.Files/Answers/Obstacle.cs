using Stackhaul.Files.Text;

namespace Stackhaul.Files.Answers;

/// <summary>Why there is no plan, and what would help.</summary>
/// <param name="Problem">The problem.</param>
/// <param name="Cause">Who cannot be served, as the solver found it.</param>
/// <param name="Headline">What cannot be done.</param>
/// <param name="Cures">What would help, though other places may then turn out short too.</param>
internal sealed record Obstacle(Problem Problem, Infeasibility Cause, Sentence Headline, IReadOnlyList<Sentence> Cures)
{
    public static readonly Standing NoPlan = new("No plan exists", IsGood: false);

    public Sentence Reason => $"{new UserText(Cause.Reason)}";

    public Exact Lack => LackOf(Cause);

    /// <summary>Whether it is simply a matter of too little stock within reach, with no limit involved.</summary>
    public bool IsLackOfStock => Cause is { Kind: InfeasibilityKind.Shortage, Limits.Count: 0 };

    /// <summary>The problem itself has no plan.</summary>
    public static Obstacle Of(Problem problem, Infeasibility cause)
    {
        string aim = cause.Kind == InfeasibilityKind.Limits ? "keep every limit" : "meet every demand";
        return new Obstacle(problem, cause, $"No plan can {aim}.", CuresFor(problem, cause));
    }

    /// <summary>What a limit is called, in a list.</summary>
    public static string NameOf(LimitKind kind) => kind switch
    {
        LimitKind.LaneCapacity => "Lane capacity",
        LimitKind.LaneMinimum => "Lane minimum",
        LimitKind.HubCapacity => "Hub capacity",
        LimitKind.MustShip => "Must ship",
        _ => "Takes at most",
    };

    /// <summary>The problem has a plan, but not with the stock that was left where it was.</summary>
    public static Obstacle OfLeftover(Problem problem, Infeasibility cause, Sentence headline)
    {
        Sentence solve = $"Let {Setting.Solve} find a plan.";
        Sentence leave = $"Leave at least {LackOf(cause)} more within reach of the places that go short.";
        return new Obstacle(problem, cause, headline, cause.Kind == InfeasibilityKind.Shortage ? [leave, solve] : [solve]);
    }

    private static Exact LackOf(Infeasibility cause) => (Exact)cause.Demand - cause.Supply;

    /// <summary>The solver names a small group. Where it takes the stock of every source, all other demand goes short as well.</summary>
    private static Exact StockLacking(Problem problem, Infeasibility cause) =>
        cause.Limits.Count == 0 && cause.Sources.Count == problem.Sources.Count
            ? Exact.Sum(problem.Destinations, place => place.Demand) - cause.Supply
            : LackOf(cause);

    private static List<Sentence> CuresFor(Problem problem, Infeasibility cause)
    {
        (Exact lack, Exact stock) = (LackOf(cause), StockLacking(problem, cause));
        bool isShort = cause.Kind == InfeasibilityKind.Shortage, one = cause.Limits.Count == 1;
        bool Has(params LimitKind[] kinds) => cause.Limits.Any(limit => kinds.Contains(limit.Kind));
        Sentence?[] cures =
        [
            Sentence.If(
                Has(LimitKind.LaneCapacity, LimitKind.HubCapacity, LimitKind.UpTo),
                $"Raise {(one ? "that limit" : "those upper limits")} by at least {lack}."),
            Sentence.If(
                Has(LimitKind.LaneMinimum, LimitKind.MustShip),
                $"Lower {(one ? "that minimum" : "those minimums")} by at least {lack}."),
            Sentence.If(isShort && cause.Sources.Count > 0, $"Add at least {stock} to the stock within reach."),
            Sentence.If(isShort && cause.Sources.Count < problem.Sources.Count, $"Open a lane from another source."),
            Sentence.If(isShort, $"Lower the demand by at least {stock}."),
            Sentence.If(isShort, $"Accept the shortage: with {Setting.AllowShortage}, the plan delivers as much as it can."),
        ];
        return [.. cures.OfType<Sentence>()];
    }
}
