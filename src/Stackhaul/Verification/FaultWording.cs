namespace Stackhaul.Verification;

/// <summary>The faults that speak of totals, in the problem's own measure.</summary>
internal static class FaultWording
{
    public static IEnumerable<Fault> CheckStated(Ledger ledger, ProposedPlan plan, Exact? cost, Exact? objective)
    {
        Problem problem = ledger.Problem;
        if (plan.LeaderCost is { } statedCost && cost is { } trueCost && !trueCost.RoundsTo(statedCost))
        {
            yield return Misstated(TotalName(problem), AsShown(problem, statedCost), AsShown(problem, trueCost));
        }

        if (plan.FollowerObjective is { } statedObjective && objective is { } trueObjective && !trueObjective.RoundsTo(statedObjective))
        {
            yield return Misstated(
                $"{(problem.Carriers.Count > 1 ? "the carriers'" : "the carrier's")} {GoalName(problem)}", statedObjective, trueObjective);
        }
    }

    public static Fault BetterReply(Ledger given, Ledger better, Carrier carrier)
    {
        string gain = $"its {GoalName(given.Problem)} from {given.FollowerObjective(carrier)} to {better.FollowerObjective(carrier)}";
        return new Fault(
            FaultKind.BetterReply, $"{NameOf(carrier)} would not do its part: another reply takes {gain}. {Outcome(given, better)}.");
    }

    public static Fault Tie(Ledger given, Ledger better, Carrier carrier, TieRule ties)
    {
        string rule = ties == TieRule.Optimistic ? "optimistic" : "pessimistic";
        return new Fault(
            FaultKind.TieRule,
            $"{NameOf(carrier)} has a reply that is just as good for it, and with {rule} ties it picks that one. {Outcome(given, better)}.");
    }

    private static Fault Misstated(string what, Exact claim, Exact truth) =>
        new(FaultKind.StatedFigure, $"The plan says that {what} is {claim}, but its shipments make it {truth}.");

    private static string Outcome(Ledger given, Ledger better)
    {
        Problem problem = given.Problem;
        (Exact before, Exact after) = (AsShown(problem, given.LeaderCost()!.Value), AsShown(problem, better.LeaderCost()!.Value));
        return $"That takes {TotalName(problem)} from {before} to {after}";
    }

    private static string NameOf(Carrier carrier) => carrier.Name is null ? "The carrier" : $"The carrier {carrier.Name}";

    private static string GoalName(Problem problem) => problem.Follower?.Goal == FollowerGoal.Time ? "longest time" : "cost";

    private static string TotalName(Problem problem) => problem.Options.Measure switch
    {
        Measure.Profit => "your profit",
        Measure.Distance => "the total distance",
        _ => "your cost",
    };

    private static Exact AsShown(Problem problem, Exact cost) => problem.Options.Measure == Measure.Profit ? -cost : cost;
}
