namespace Stackhaul.Files.Report.Solutions;

/// <summary>What the same leader's shipments cost if the follower breaks its ties the other way.</summary>
internal static class TieSection
{
    public static Section? Of(Solution solution, Ledger ledger)
    {
        Response response = Responder.Respond(solution.Problem, ProposedPlan.From(solution.Plan!), solution.Assumptions);
        if (response is not { OptimisticPlan: { } kind, PessimisticPlan: { } unkind })
        {
            return null;
        }

        Exact least = ledger.Money(kind.LeaderCost), most = ledger.Money(unkind.LeaderCost), spread = ledger.Money(most - least);
        bool hopeful = solution.Assumptions.Ties == TieRule.Optimistic;
        string tie = solution.Problem.Follower!.Goal == FollowerGoal.Cost ? "cost the carrier the same" : "give the carrier the same longest trip";
        Html cause = $"When several ways to deliver {tie}, it may pick any of them, and they need not cost you the same.";
        Html assumed = $"<p>This plan assumes so.</p>";
        Html body = spread.Sign == 0
            ? Html.Of($"<p>{cause} <b>This plan has no such risk:</b> whichever of its best ways the carrier picks, you pay {least}.</p>")
            : $"""
                <p>{cause} {(hopeful
                    ? Html.Of($"<b>If it picks the worst for you, this plan costs {spread} more.</b> Agree on its lanes beforehand, or plan for the worst with <code>--pessimistic</code>.")
                    : $"<b>This plan already allows for the worst,</b> so ties can only lower your bill, by up to {spread}.")}</p>
                {Card.Row(
                    new Card("If ties go your way", least, hopeful ? assumed : $"<p><b>{(-spread).Signed}{Words.Share(spread, most)}</b> with the same shipments of yours.</p>", hopeful),
                    new Card("If ties go against you", most, hopeful ? $"<p><b>{spread.Signed}{Words.Share(spread, least)}</b> with the same shipments of yours.</p>" : assumed, !hopeful))}
                """;
        return new Section("ties", "Risk", "The risk from ties", body);
    }
}
