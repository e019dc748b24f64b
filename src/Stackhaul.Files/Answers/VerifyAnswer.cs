using Stackhaul.Files.Text;

namespace Stackhaul.Files.Answers;

/// <summary>
/// Whether a plan holds, and what is wrong with it. Its <see cref="Answer.Plan"/> has the reply that the carrier would choose
/// instead.
/// </summary>
internal sealed class VerifyAnswer : Answer
{
    public VerifyAnswer(Verdict verdict, IReadOnlyList<string> warnings)
        : base(verdict.Problem, warnings)
    {
        Verdict = verdict;
        Plan = verdict.BetterReply is { } better ? new PlanFacts(better) : null;
    }

    public Verdict Verdict { get; }

    public override decimal? Total => Verdict.LeaderCost;

    /// <summary>The least bonuses at which the carrier would keep to the plan.</summary>
    public override Offer? Offer =>
        Verdict.LeastBonuses is { } paid ? field ??= Offer.Of("The least bonuses", Problem, paid.Bonuses, paid.Shipments) : null;

    public override Sentence? Finding => (Offer?.Total, Verdict.LeastBonuses?.LeaderCost) is ({ } paid, { } cost)
        ? Sentence.Of($"For {Terms.Size(paid)} in bonuses, the carrier would keep to the plan, which then {Terms.ComesTo(cost)}.")
        : null;

    public override string Title => "Check of a plan";

    public override Standing Standing => new(Verdict.IsValid ? "Valid" : "Not valid", Verdict.IsValid);

    public override Sentence Headline => Verdict.IsValid
        ? Sentence.Of($"The plan is valid, and {Terms.ComesTo(Verdict.LeaderCost.GetValueOrDefault())}.")
        : $"The plan has {Wording.Count(Verdict.Faults.Count, "fault")}.";

    public override Remark? Assurance
    {
        get
        {
            string goal = Problem.Follower?.Goal == FollowerGoal.Time ? "its longest trip takes" : "its own cost is";
            Sentence? reply = Verdict.FollowerObjective is { } objective
                ? Sentence.Of($", and the carrier would do its part ({goal} {objective})")
                : null;
            Sentence limit = $"This does not prove that it is your best plan: {Setting.Solve} finds that.";
            return Verdict.IsValid ? new Remark($"Its amounts, lanes and units are right{reply}. {limit}") : null;
        }
    }

    public override IEnumerable<Remark> Remarks
    {
        get
        {
            if (Offer is { } offer)
            {
                yield return offer.SmallPrint(Terms);
            }

            if (!Verdict.IsFeasible && Problem.Follower is not null)
            {
                Sentence partial = $"For a plan that lists just your own shipments, use {Setting.Respond}.";
                yield return new($"The carrier's part can be judged only once the amounts are right. {partial}");
            }

            if (!Verdict.Assumptions.AllowShortage && Has(FaultKind.Demand))
            {
                yield return new($"If the demands cannot all be met, add {Setting.AllowShortage}.");
            }

            if (Has(FaultKind.TieRule))
            {
                (string way, string step) = Verdict.Assumptions.Ties == TieRule.Optimistic ? ("against you", "add") : ("your way", "drop");
                yield return new($"If the plan assumes that ties go {way}, {step} {Setting.Pessimistic}.");
            }
        }
    }

    private bool Has(FaultKind kind) => Verdict.Faults.Any(fault => fault.Kind == kind);
}
