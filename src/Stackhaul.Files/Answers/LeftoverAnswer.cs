namespace Stackhaul.Files.Answers;

/// <summary>The plan at one leftover, and the piece of a region that holds it.</summary>
internal sealed class LeftoverAnswer : Answer
{
    public LeftoverAnswer(RegionPoint point, IReadOnlyList<string> warnings)
        : base(point.Problem, warnings)
    {
        Point = point;
        if (point.Plan is { } plan)
        {
            Plan = new PlanFacts(plan);
            Ties = TieRisk.Of(Plan, point.Assumptions, TieRisk.OtherCostOf(plan, point.Assumptions, CancellationToken.None));
        }
        else
        {
            Obstacle = new Obstacle(
                Problem,
                point.Infeasibility!,
                $"No plan with this leftover can meet every demand.",
                [$"Try another leftover, or let {Setting.Solve} find a plan."]);
        }
    }

    public RegionPoint Point { get; }

    public override string Title => "One leftover";

    public override Standing Standing => Plan is null ? Obstacle.NoPlan : new("Feasible", IsGood: true);

    public override Sentence Headline =>
        Obstacle?.Headline ?? $"At this leftover, the best plan {Terms.ComesTo(Plan!.Cost)}{Plan.Proviso}.";

    public override IEnumerable<Remark> Remarks => Ties is null ? [] : [Ties.Remark];
}
