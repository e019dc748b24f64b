using Stackhaul.Files.Text;

namespace Stackhaul.Files.Answers;

/// <summary>What your same shipments cost as the carrier breaks its ties one way or the other.</summary>
/// <param name="Plan">The plan, under the assumed rule.</param>
/// <param name="Assumed">That rule.</param>
/// <param name="OtherCost">The cost under the other; null if it has too many digits, or there was no time to work it out.</param>
internal sealed record TieRisk(PlanFacts Plan, TieRule Assumed, decimal? OtherCost)
{
    public decimal? OptimisticCost => IsHopeful ? Plan.Cost : OtherCost;

    public decimal? PessimisticCost => IsHopeful ? OtherCost : Plan.Cost;

    /// <summary>Whether the two costs are known to differ.</summary>
    public bool Matters => OtherCost is { } other && other != Plan.Cost;

    /// <summary>What a tie is.</summary>
    public Sentence Cause => $"When several ways to deliver {Tie}, it may pick any of them, and they need not be equally good for you.";

    /// <summary>Which way ties are taken to go, and what hangs on it.</summary>
    public Remark Remark => new(
        OtherCost == Plan.Cost
            ? Sentence.Of($"The {Terms.Noun} is the same whichever way {Terms.Carrier} breaks ties.")
            : $"{Premise} {Otherwise}",
        IsCaution: IsHopeful && OtherCost != Plan.Cost);

    /// <summary>The two costs, where they differ.</summary>
    public IReadOnlyList<KeyFigure> Figures => Matters
        ? [Figure("If ties go your way", TieRule.Optimistic), Figure("If ties go against you", TieRule.Pessimistic)]
        : [];

    private Terms Terms => Plan.Terms;

    private bool IsHopeful => Assumed == TieRule.Optimistic;

    private Exact Rise => (Exact)OtherCost.GetValueOrDefault() - Plan.Cost;

    private Sentence Premise =>
        $"This {(IsHopeful ? "counts on" : "allows for")} {Terms.Carrier} breaking ties {(IsHopeful ? "in your favour" : "against you")}.";

    private string OtherWay => IsHopeful ? "against you" : "your way";

    private Sentence Otherwise => OtherCost is { } other
        ? Sentence.Of($"If they go {OtherWay}, this plan {Terms.ComesTo(other)}, which is {Terms.Change(Rise)}.{Advice}")
        : $"The total if they go the other way was not worked out, as it has too many digits or would take too long.";

    private Sentence? Advice => Sentence.If(IsHopeful, $" Agree on the lanes beforehand, or {Safeguard}.");

    private Sentence Safeguard => Plan.HasBonuses ? Sentence.Of($"offer a little more") : $"plan for the worst with {Setting.Pessimistic}";

    private string Tie => Plan.Problem.Follower!.Goal == FollowerGoal.Cost
        ? "cost a carrier the same"
        : "give the carrier the same longest trip";

    /// <summary>Null with no carrier.</summary>
    public static TieRisk? Of(PlanFacts plan, Assumptions assumptions, decimal? otherCost) =>
        plan.Problem.Follower is null ? null : new TieRisk(plan, assumptions.Ties, otherCost);

    /// <summary>Works out the carrier's reply to a plan under the other rule. Null if there is none to work out, or it cannot be.</summary>
    public static decimal? OtherCostOf(Plan? plan, Assumptions assumptions, CancellationToken cancellation)
    {
        try
        {
            return plan?.Problem.Follower is null
                ? null
                : OtherCostOf(Responder.Respond(plan.Problem, ProposedPlan.From(plan), assumptions, cancellation));
        }
        catch (Exception fault) when (fault is ProblemException or OperationCanceledException)
        {
            return null;
        }
    }

    public static decimal? OtherCostOf(Response response) =>
        (response.Assumptions.Ties == TieRule.Optimistic ? response.PessimisticPlan : response.OptimisticPlan)?.LeaderCost;

    private KeyFigure Figure(string label, TieRule ties) => ties == Assumed
        ? new KeyFigure(label, Plan.Cost, $"This plan assumes so.", IsMain: true)
        : new KeyFigure(
            label,
            OtherCost.GetValueOrDefault(),
            $"{Terms.Difference(OtherCost.GetValueOrDefault(), Plan.Cost)}, with the same shipments of yours.");
}
