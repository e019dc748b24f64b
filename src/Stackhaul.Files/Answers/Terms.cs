using Stackhaul.Files.Text;

namespace Stackhaul.Files.Answers;

/// <summary>
/// The words and the unit in which a problem's totals are told. The solver knows only costs, so every figure for people goes through here.
/// </summary>
internal sealed record Terms
{
    private static readonly Terms Costs = new()
    {
        Noun = "cost",
        Best = "cheapest",
        Verb = "costs you",
        Beats = "costs less",
        Saves = "saves you",
        RateHeading = "Cost per item",
        TotalHeading = "Cost",
        YoursHeading = "Cost to you",
        ShortfallHeading = "Too dear by",
    };

    private static readonly Terms Profits = new()
    {
        Noun = "profit",
        Best = "most profitable",
        Verb = "earns you a profit of",
        Beats = "earns more",
        Saves = "gains you",
        RateHeading = "Profit per item",
        TotalHeading = "Profit",
        YoursHeading = "Your profit",
        ShortfallHeading = "Earns too little by",
        IsProfit = true,
    };

    private static readonly Terms Distances = new()
    {
        Noun = "distance",
        Best = "shortest",
        Verb = "comes to",
        Beats = "comes to less",
        Saves = "saves you",
        RateHeading = "Distance",
        TotalHeading = "Total distance",
        YoursHeading = "Total distance",
        ShortfallHeading = "Too long by",
    };

    public required string Noun { get; init; }

    public string Title => Wording.Capitalised(Noun);

    /// <summary>As in "the cheapest plan".</summary>
    public required string Best { get; init; }

    /// <summary>As in "this plan costs you 410".</summary>
    public required string Verb { get; init; }

    /// <summary>As in "no plan costs less".</summary>
    public required string Beats { get; init; }

    /// <summary>As in "this plan saves you 30".</summary>
    public required string Saves { get; init; }

    public required string RateHeading { get; init; }

    public required string TotalHeading { get; init; }

    /// <summary>The heading of your totals, where the carrier's stand beside them.</summary>
    public required string YoursHeading { get; init; }

    /// <summary>The heading of reduced costs: how far an unused lane is from being worth using.</summary>
    public required string ShortfallHeading { get; init; }

    /// <summary>The heading of what limits are worth.</summary>
    public string EasingHeading => $"Easing it by 1 {Saves}";

    /// <summary>Whether more is better, so that each of the solver's costs is shown with its sign turned.</summary>
    public bool IsProfit { get; init; }

    /// <summary>The unit of a total, where the file tells it: a currency, or item-km.</summary>
    public string? Unit { get; init; }

    /// <summary>The unit of a lane's figure: that currency, or km.</summary>
    public string? RateUnit { get; init; }

    /// <summary>"the carrier", or "each carrier" where there are several.</summary>
    public string Carrier { get; init; } = "";

    /// <summary>Totals show at least this many decimal places, so that 620.20 stands beside 13,021.15.</summary>
    public int Places { get; init; }

    public static Terms Of(Problem problem) =>
        OfMeasure(problem.Options) with { Carrier = problem.Carriers.Count > 1 ? "each carrier" : "the carrier" };

    /// <summary>One of the solver's costs, as the user counts it.</summary>
    public Exact Shown(Exact cost) => IsProfit ? -cost : cost;

    /// <summary>One of the solver's costs, as the user counts it and with its unit.</summary>
    public Amount Total(Exact cost) => new(Shown(cost).Padded(Places), Unit);

    /// <summary>The size of a difference between totals.</summary>
    public Amount Size(Exact difference) => new(difference.Size.Padded(Places), Unit);

    /// <summary>A change in cost as the user counts it: "30 more", "30 less".</summary>
    public Sentence Change(Exact rise) => $"{Size(rise)} {(Shown(rise).Sign < 0 ? "less" : "more")}";

    /// <summary>One cost against another: "570 more (7.3%)".</summary>
    public Sentence Difference(Exact cost, Exact from) => $"{Change(cost - from)}{Format.Share(cost - from, Shown(from))}";

    /// <summary>"costs you 410".</summary>
    public Sentence ComesTo(Exact cost) => $"{Verb} {Total(cost)}";

    /// <summary>A heading over totals: "Cost (EUR)".</summary>
    public string WithUnit(string heading) => Unit is null ? heading : $"{heading} ({Unit})";

    /// <summary>A heading over lanes' figures: "Distance (km)".</summary>
    public string WithRateUnit(string heading) => RateUnit is null ? heading : $"{heading} ({RateUnit})";

    /// <summary>The state of a search, on one line.</summary>
    public string Progress(SolveProgress state)
    {
        string gap = state.Gap is { } fraction ? Format.Percent((double)fraction) : "unknown";
        return $"best {Shown(state.BestCost)}   bound {Shown(state.Bound)}   gap {gap}   "
            + $"{Wording.Count(state.Nodes, "node")}   {Format.Seconds(state.Elapsed)}";
    }

    private static Terms OfMeasure(ProblemOptions options) => options switch
    {
        { Measure: Measure.Distance, DistanceUnit: var unit } =>
            Distances with { RateUnit = unit, Unit = unit is null ? null : $"item-{unit}" },
        { Measure: var measure, Currency: var currency } =>
            (measure == Measure.Profit ? Profits : Costs) with { RateUnit = currency, Unit = currency },
    };
}
