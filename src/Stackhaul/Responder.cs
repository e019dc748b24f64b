using System.Diagnostics;
using Stackhaul.Responding;
using Stackhaul.Scaling;
using Stackhaul.Transport;

namespace Stackhaul;

/// <summary>Answers "what if I ship this?". Safe to call from many threads at once.</summary>
public static class Responder
{
    /// <summary>Works out the follower's reply to the leader's shipments, afresh and under both tie rules.</summary>
    /// <param name="problem">The problem that the shipments are for.</param>
    /// <param name="plan">
    /// The leader's shipments, which must meet its demands. The follower's are ignored, except where the surplus is the leader's:
    /// their total at each source is then the hand-over.
    /// </param>
    /// <param name="assumptions">The tie rule for <see cref="Response.Plan"/>, and whether demand may go unmet.</param>
    /// <returns>The reply. A leftover that strands the follower is a result, not an exception.</returns>
    /// <exception cref="ProblemException">The leader's shipments break a rule, or the hand-over is missing or too large.</exception>
    public static Response Respond(Problem problem, ProposedPlan plan, Assumptions? assumptions = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(plan);
        assumptions ??= new Assumptions();
        long started = Stopwatch.GetTimestamp();
        var given = new GivenShipments(problem, plan, assumptions.AllowShortage);
        var instance = Feasibility.InstanceOf(problem, assumptions.AllowShortage, out _);
        (Plan Optimistic, Plan Pessimistic)? plans = instance is not null && given.Flows(instance) is { } flows ? Complete(instance, flows) : null;
        return new Response(problem, assumptions)
        {
            OptimisticPlan = plans?.Optimistic,
            PessimisticPlan = plans?.Pessimistic,
            Infeasibility = plans is null ? given.Stranded(instance) : null,
            CentralizedCost = instance?.Scale.LeaderCost(instance.CostOf(ColdStart.Solve(instance).Flows)),
            Elapsed = Stopwatch.GetElapsedTime(started),
        };
    }

    private static (Plan Optimistic, Plan Pessimistic)? Complete(Instance instance, Flow[] leaderFlows)
    {
        var reply = new FollowerReply(instance);
        return reply.To(instance.LeftoverOf(leaderFlows), TieRule.Optimistic) is { } helpful
            ? (instance.ToPlan([.. leaderFlows, .. helpful]), instance.ToPlan(reply.Complete(leaderFlows, TieRule.Pessimistic)))
            : null;
    }
}
