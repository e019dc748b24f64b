using Stackhaul.Verification;

namespace Stackhaul;

/// <summary>
/// Checks a full plan from the definitions, in exact arithmetic. It shares no algorithm with <see cref="Solver"/>, so it is
/// a second opinion. Safe to call from many threads at once.
/// </summary>
public static class Verifier
{
    /// <summary>
    /// Checks the amounts, the lanes, the units, the stated figures, and that the follower would really do its part.
    /// It does not prove that the plan is the leader's cheapest.
    /// </summary>
    /// <param name="problem">The problem that the plan is for.</param>
    /// <param name="plan">Both parties' shipments. Several on one lane add up.</param>
    /// <param name="assumptions">The tie rule, and whether demand may go unmet; by default, optimistic ties and no shortage.</param>
    /// <param name="cancellation">Abandons the check.</param>
    /// <exception cref="ProblemException">The plan names a place that the problem lacks, or a total is too large for a decimal.</exception>
    /// <exception cref="OperationCanceledException">The check was abandoned.</exception>
    public static Verdict Verify(Problem problem, ProposedPlan plan, Assumptions? assumptions = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(plan);
        assumptions ??= new Assumptions();
        var ledger = Ledger.Of(problem, plan);
        List<Fault> faults = [.. AmountRules.Check(ledger, plan, assumptions.AllowShortage)];
        bool feasible = faults.Count == 0;
        (Exact? cost, Exact? objective) = (ledger.LeaderCost(), ledger.FollowerObjective());
        CheckStated(faults, "the leader's cost", plan.LeaderCost, cost);
        CheckStated(faults, ObjectiveName(problem), plan.FollowerObjective, objective);

        Ledger? better = null;
        if (feasible && problem.Follower is not null)
        {
            (better, bool onlyATie) = ReplyCheck.BestReply(ledger, assumptions.Ties, cancellation);
            if (better is not null)
            {
                faults.Add(onlyATie ? TieFault(ledger, better, assumptions.Ties) : ReplyFault(ledger, better));
            }
        }

        return new Verdict(problem, assumptions)
        {
            Faults = [.. faults],
            IsFeasible = feasible,
            LeaderCost = cost?.ToDecimal(),
            FollowerObjective = objective?.ToDecimal(),
            BetterReply = better?.ToPlan(),
        };
    }

    private static string ObjectiveName(Problem problem) =>
        problem.Follower?.Goal == FollowerGoal.Time ? "the follower's longest time" : "the follower's cost";

    private static void CheckStated(List<Fault> faults, string what, decimal? stated, Exact? actual)
    {
        if (stated is { } claim && actual is { } truth && !truth.RoundsTo(claim))
        {
            faults.Add(new Fault(FaultKind.StatedFigure, $"The plan says that {what} is {claim}, but its shipments make it {truth}."));
        }
    }

    private static Fault ReplyFault(Ledger given, Ledger better) => new(
        FaultKind.BetterReply,
        $"The follower would not do its part: another reply takes {ObjectiveName(given.Problem)} from {given.FollowerObjective()} to {better.FollowerObjective()}. The leader then pays {better.LeaderCost()}, against {given.LeaderCost()} in the plan.");

    private static Fault TieFault(Ledger given, Ledger better, TieRule ties) => new(
        FaultKind.TieRule,
        $"The follower has a reply that is just as good for it, and with {(ties == TieRule.Optimistic ? "optimistic" : "pessimistic")} ties it picks that one. The leader then pays {better.LeaderCost()}, against {given.LeaderCost()} in the plan.");
}
