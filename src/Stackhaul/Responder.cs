using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using Stackhaul.Networks;
using Stackhaul.Responding;
using Stackhaul.Transport;

namespace Stackhaul;

/// <summary>Answers "what if I ship this?". Safe to call from many threads at once.</summary>
public static class Responder
{
    /// <summary>Works out each carrier's reply to the leader's shipments, afresh and under both tie rules.</summary>
    /// <param name="problem">The problem that the shipments are for.</param>
    /// <param name="plan">
    /// The leader's shipments, which must meet its demands, and any bonuses. The follower's shipments are ignored, except where the
    /// surplus is the leader's: each carrier's total at each source is then its hand-over.
    /// </param>
    /// <param name="assumptions">The tie rule for <see cref="Response.Plan"/>, and whether demand may go unmet.</param>
    /// <returns>The reply. A leftover that strands the follower is a result, not an exception.</returns>
    /// <exception cref="ProblemException">The leader's shipments break a rule, or the hand-over is missing or too large.</exception>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "This form is released, so the token needs an overload of its own.")]
    public static Response Respond(Problem problem, ProposedPlan plan, Assumptions? assumptions = null) =>
        RespondUnlessStopped(problem, plan, assumptions ?? new Assumptions(), new WorkMeter());

    /// <summary>The same, for a caller that may lose patience with a very large problem.</summary>
    /// <exception cref="ProblemException">The leader's shipments break a rule, or the hand-over is missing or too large.</exception>
    /// <exception cref="OperationCanceledException">The work was abandoned.</exception>
    public static Response Respond(Problem problem, ProposedPlan plan, Assumptions? assumptions, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return RespondUnlessStopped(
            problem, plan, assumptions ?? new Assumptions(), new WorkMeter(() => cancellation.IsCancellationRequested));
    }

    private static Response RespondUnlessStopped(Problem problem, ProposedPlan plan, Assumptions assumptions, WorkMeter meter)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(plan);
        long started = Stopwatch.GetTimestamp();
        decimal leastShortage = assumptions.AllowShortage ? NetworkSolver.LeastShortage(problem, meter).GetValueOrDefault() : 0;
        var given = new GivenShipments(problem, plan, assumptions.AllowShortage, leastShortage);
        CarrierTask[] tasks = [.. problem.Carriers.Select(carrier => new CarrierTask(given, carrier, meter))];
        if (tasks.Any(task => task.Shortage is null) || tasks.Sum(task => task.Shortage) > given.AllottedShortage)
        {
            given.RequireAHandOver();
            Infeasibility stranded =
                (tasks.FirstOrDefault(task => task.Shortage is null) ?? tasks.MaxBy(task => task.Shortage)!).WhyStranded();
            return new Response(problem, assumptions) { Infeasibility = stranded, Elapsed = Stopwatch.GetElapsedTime(started) };
        }

        return new Response(problem, assumptions)
        {
            OptimisticPlan = PlanWith(TieRule.Optimistic),
            PessimisticPlan = PlanWith(TieRule.Pessimistic),
            Elapsed = Stopwatch.GetElapsedTime(started),
        };

        Plan? PlanWith(TieRule ties)
        {
            try
            {
                return given.Completed(tasks.SelectMany(task => task.Reply(ties)));
            }
            catch (ProblemException) when (ties != assumptions.Ties)
            {
                // The other rule's total is too large for a decimal. It is a side figure, and must not stand in the way of the answer.
                return null;
            }
        }
    }
}
