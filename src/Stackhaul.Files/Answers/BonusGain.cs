using Stackhaul.Files.Text;

namespace Stackhaul.Files.Answers;

/// <summary>What bonuses save you and leave the carrier, or, where they were not allowed, what they could save.</summary>
/// <param name="answer">An answer with a plan.</param>
/// <param name="sides">The same problem, solved the other way.</param>
internal sealed class BonusGain(Answer answer, SideFigures sides)
{
    /// <summary>The best plan found without bonuses; null unless they were allowed.</summary>
    public Plan? Without => sides.WithoutBonuses?.Plan;

    public KeyFigure? Figure => Saving.Sign > 0
        ? new KeyFigure(
            $"The best plan{(IsYardstickProved ? "" : " found")} without bonuses",
            Without!.LeaderCost,
            $"{Terms.Difference(Without.LeaderCost, Plan.LeaderCost)} than this plan: you steer {Terms.Carrier} by stock alone.")
        : null;

    public Sentence? Finding => answer.Offer is { } offer && Saving.Sign > 0
        ? Sentence.Of($"Paying {Terms.Size(offer.Total)} in bonuses {Terms.Saves} {Terms.Size(Saving)} net{Proviso}.")
        : null;

    /// <summary>What the offer leaves the carrier, or why there is none to make.</summary>
    public Remark? Outcome => (answer.Offer, Saving.Sign) switch
    {
        (_, < 0) => new(
            $"A plan without bonuses is better: it {Terms.ComesTo(Without!.LeaderCost)}. Search longer, or drop {Setting.Bonus}.",
            IsCaution: true),
        (null, _) => Without is null ? null : new($"No bonus {(answer.Standing.IsGood ? "would pay" : "was found that pays")} for itself."),
        (_, 0) when Without is not null =>
            new($"These bonuses only just pay for themselves: a plan without any is as good. {CarriersCost}"),
        _ => new(CarriersCost),
    };

    public Remark? Hint => sides.QuickOffer?.LeaderCost is { } cost && cost < Plan.LeaderCost
        ? new($"Offering a bonus on some lanes {Terms.Saves} at least another {Terms.Size((Exact)Plan.LeaderCost - cost)}: see {Setting.Bonus}.")
        : null;

    private Plan Plan => answer.Plan!.Plan;

    private Terms Terms => answer.Terms;

    private bool IsYardstickProved => sides.WithoutBonuses?.Status == SolveStatus.Optimal;

    private string Proviso => IsYardstickProved ? "" : ", against the best plan found without";

    private Exact Saving => Without is null ? 0 : (Exact)Without.LeaderCost - Plan.LeaderCost;

    private Sentence CarriersCost
    {
        get
        {
            Amount CostOf(Plan plan) =>
                new(((Exact)plan.FollowerObjective.GetValueOrDefault()).Padded(Terms.Places), answer.Problem.Options.Currency);
            string whose = answer.Problem.Carriers.Count == 1 ? "the carrier's own cost is" : "the carriers' own costs come to";
            Sentence? before = Without is null ? null : Sentence.Of($", against {CostOf(Without)} in the plan without bonuses");
            Sentence fairness = $"{Wording.Capitalised(Terms.Carrier)} can do no better with the same stock.";
            return $"Net of the bonuses, {whose} {CostOf(Plan)}{before}. {fairness}";
        }
    }
}
