using Stackhaul.Verification;

namespace Stackhaul;

/// <summary>
/// Checks a full plan from the definitions, in exact arithmetic. It shares no algorithm with <see cref="Solver"/>, so it is
/// a second opinion. Safe to call from many threads at once.
/// </summary>
public static class Verifier
{
    /// <summary>
    /// Checks the amounts, the lanes, the limits, the units, the stated figures, and that each carrier would really do its part.
    /// It does not prove that the plan is the leader's cheapest.
    /// </summary>
    /// <param name="problem">The problem that the plan is for.</param>
    /// <param name="plan">Both parties' shipments, and any bonuses. Several on one lane add up.</param>
    /// <param name="assumptions">The tie rule, and whether demand may go unmet; by default, optimistic ties and no shortage.</param>
    /// <param name="cancellation">Abandons the check.</param>
    /// <exception cref="ProblemException">The plan names a place that the problem lacks, or a total is too large for a decimal.</exception>
    /// <exception cref="OperationCanceledException">The check was abandoned.</exception>
    public static Verdict Verify(
        Problem problem, ProposedPlan plan, Assumptions? assumptions = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(plan);
        assumptions ??= new Assumptions();
        var ledger = Ledger.Of(problem, plan);
        List<Fault> faults = AmountRules.Check(ledger, plan, assumptions.AllowShortage, cancellation);
        bool feasible = faults.Count == 0;
        (Exact? cost, Exact? objective) = (ledger.LeaderCost(), ledger.FollowerObjective());
        faults.AddRange(FaultWording.CheckStated(ledger, plan, cost, objective));

        Ledger? better = null;
        bool needsBonuses = false;
        foreach (Carrier carrier in feasible ? problem.Carriers : [])
        {
            Ledger given = better ?? ledger;
            if (ReplyCheck.BestReply(given, carrier, assumptions.Ties, cancellation) is { } reply)
            {
                faults.Add(reply.IsOnlyATie
                    ? FaultWording.Tie(given, reply.Ledger, carrier, assumptions.Ties)
                    : FaultWording.BetterReply(given, reply.Ledger, carrier));
                needsBonuses |= !reply.IsOnlyATie && problem.Follower!.Goal == FollowerGoal.Cost;
                better = reply.Ledger;
            }
        }

        return new Verdict(problem, assumptions)
        {
            Faults = [.. faults],
            IsFeasible = feasible,
            LeaderCost = cost?.ToDecimal(),
            FollowerObjective = objective?.ToDecimal(),
            BetterReply = better?.ToPlan(),
            LeastBonuses = needsBonuses ? LeastBonuses.For(ledger, cancellation) : null,
        };
    }
}
