using Stackhaul.Files.Input;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Answers;

/// <summary>The best plan, how far it is proved, and what the carrier's freedom costs.</summary>
internal sealed class SolveAnswer : Answer
{
    /// <summary>The answer for a solution alone, with no warnings but its own.</summary>
    public SolveAnswer(Solution solution)
        : this(solution, SideFigures.Of(solution), [])
    {
    }

    public SolveAnswer(Solution solution, SideFigures sides, IReadOnlyList<string> warnings)
        : base(solution.Problem, [.. warnings, .. solution.Warnings])
    {
        Solution = solution;
        if (solution.Plan is not { } plan)
        {
            Obstacle = Obstacle.Of(Problem, solution.Infeasibility!);
            return;
        }

        Plan = new PlanFacts(plan);
        Dictated = Problem.Follower is not null && solution.CentralizedPlan is { } dictated ? new PlanFacts(dictated) : null;
        Prices = solution.Prices is { } prices ? new PriceFacts(Plan, prices) : null;
        Ties = TieRisk.Of(Plan, solution.Assumptions, sides.OtherTies);
        Bonuses = new BonusGain(this, sides);
    }

    public Solution Solution { get; }

    /// <summary>The best plan if you could dictate every shipment; null with no carrier.</summary>
    public PlanFacts? Dictated { get; }

    /// <summary>A plan of the user's to compare with.</summary>
    public Baseline? Baseline { get; init; }

    /// <summary>The plan that the problem's own workbook holds.</summary>
    public StoredPlan? Stored { get; init; }

    /// <summary>What bonuses save or could save; null with no plan.</summary>
    public BonusGain? Bonuses { get; }

    public override Comparison? Comparison => Plan is null || Baseline is null ? null : field ??= new Comparison(Baseline, Plan);

    public override string Title => "Shipping plan";

    public override Standing Standing =>
        Plan is null ? Obstacle.NoPlan : IsProved ? new($"Proved {Terms.Best}", IsGood: true) : new("Stopped early", IsGood: false);

    public override Sentence Headline =>
        Obstacle?.Headline ?? $"The best plan{(IsProved ? "" : " found")} {Terms.ComesTo(Cost)}{Plan!.Proviso}.";

    public override Remark? Assurance
    {
        get
        {
            if (Plan is null || IsProved)
            {
                return Plan is null ? base.Assurance : new Remark($"It is proved: no plan {Terms.Beats}.");
            }

            return new Remark(
                Sentence.Join(Sentence.Of($"It works as it stands, but is not proved best, as the search stopped early."), Room()),
                IsCaution: true);
        }
    }

    public override IReadOnlyList<KeyFigure> Figures
    {
        get
        {
            if (Plan is null)
            {
                return [];
            }

            // Today's plan and the plan without bonuses say more than the naive one, and four figures are enough to take in.
            (KeyFigure? unpaid, KeyFigure? today) = (Bonuses!.Figure, Comparison?.Figure);
            KeyFigure?[] figures = [DictatedFigure(), PlanFigure(), unpaid, unpaid is null || today is null ? NaiveFigure() : null, today];
            return figures.OfType<KeyFigure>().ToArray() is { Length: > 1 } several ? several : [];
        }
    }

    public override Sentence? Finding => Plan is null ? base.Finding : Comparison?.Finding ?? Bonuses!.Finding ?? SteeringFinding();

    public override IEnumerable<Remark> Remarks
    {
        get
        {
            if (Plan is null)
            {
                return [];
            }

            bool lacksFigure = Problem.Follower is null ? Prices is null : Dictated is null || Solution.NaivePlan is null;
            string lacking = Problem.Follower is null
                ? "The shadow prices are left out, as they have"
                : "A total to compare with is left out, as it has";
            Remark?[] remarks =
            [
                .. Comparison?.Remarks ?? [],
                Comparison is not null && Bonuses!.Finding is { } bonuses ? new Remark(bonuses) : null,
                Stored is null || Baseline is { IsStored: true } ? null : StoredRemark(Stored),
                Bonuses!.Outcome,
                Ties?.Remark,
                Offer?.SmallPrint(Terms),
                Bonuses.Hint,
                lacksFigure ? new Remark($"{lacking} too many digits.") : null,
            ];
            return remarks.OfType<Remark>();
        }
    }

    private bool IsProved => Solution.Status == SolveStatus.Optimal;

    private Exact Cost => Plan!.Cost;

    private Sentence? Room()
    {
        if (Solution.Bound is not { } bound)
        {
            return null;
        }

        Sentence room = $"{Terms.Size(Cost - bound)}{Format.Share(Cost - bound, Cost.Size)}";
        return $"No plan {Terms.Beats} than {Terms.Total(bound)}, so a longer search would improve on it by {room} at most.";
    }

    private KeyFigure? DictatedFigure() => Dictated is null
        ? null
        : new("If you could dictate every shipment", Dictated.Cost, $"The best case: {Terms.Carrier} uses whichever lanes you tell it to.");

    private KeyFigure PlanFigure()
    {
        string label = IsProved ? "This plan" : "This plan (not proved)";
        string price = IsProved ? "the price of" : "the most that you need pay for";
        Sentence meaning = Dictated switch
        {
            null => $"The best that was found.",
            _ when Dictated.Cost == Plan!.Cost => $"Letting {Terms.Carrier} choose its lanes loses you nothing.",
            _ => $"{Terms.Difference(Cost, Dictated.Cost)} than dictating: {price} letting {Terms.Carrier} choose its lanes.",
        };
        return new KeyFigure(label, Cost, meaning, IsMain: true);
    }

    private KeyFigure? NaiveFigure()
    {
        if (Solution.NaivePlan is not { LeaderCost: var naive })
        {
            return null;
        }

        Sentence change = naive == Plan!.Cost ? Sentence.Of($"The same as") : $"{Terms.Difference(naive, Cost)} than";
        return new KeyFigure(
            $"If you planned as if {Terms.Carrier} obeyed",
            naive,
            $"{change} this plan: you ship your part of the dictated plan, and {Terms.Carrier} goes its own way.");
    }

    private Sentence? SteeringFinding() => Solution.NaivePlan?.LeaderCost > Plan!.Cost
        ? Sentence.Of($"Allowing for {Terms.Carrier}'s own choices {Terms.Saves} {Terms.Size(Solution.NaivePlan!.LeaderCost - Cost)}.")
        : null;

    private Remark StoredRemark(StoredPlan stored)
    {
        Sentence against = stored.Cost == Plan!.Cost ? Sentence.Of($"the same as") : $"{Terms.Difference(stored.Cost, Cost)} than";
        Sentence? fault = stored.Faults is [var first, ..] ? Sentence.Of($" It is not feasible. {new UserText(first)}") : null;
        return new Remark($"The plan stored in {new UserName(stored.Place)} {Terms.ComesTo(stored.Cost)}, {against} this plan.{fault}");
    }
}
