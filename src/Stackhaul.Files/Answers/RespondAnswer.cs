namespace Stackhaul.Files.Answers;

/// <summary>The carrier's reply to your shipments, and what you then pay.</summary>
internal sealed class RespondAnswer : Answer
{
    public RespondAnswer(Response response, IReadOnlyList<string> warnings)
        : base(response.Problem, warnings)
    {
        Response = response;
        if (response.Plan is { } plan)
        {
            Plan = new PlanFacts(plan);
            Ties = TieRisk.Of(Plan, response.Assumptions, TieRisk.OtherCostOf(response));
        }
        else if (response.CentralizedCost is null)
        {
            Sentence[] cures = [$"See why with {Setting.Solve}.", $"If some demand may go unmet, add {Setting.AllowShortage}."];
            Obstacle = new Obstacle(Problem, response.Infeasibility!, $"These shipments strand the carrier, as any would.", cures);
        }
        else
        {
            Obstacle = Obstacle.OfLeftover(Problem, response.Infeasibility!, $"These shipments strand the carrier.");
        }
    }

    public Response Response { get; }

    public override string Title => "The carrier's reply";

    public override Standing Standing => Plan is null ? new("Stranded", IsGood: false) : new("Feasible", IsGood: true);

    public override Sentence Headline => Obstacle?.Headline
        ?? $"{(Problem.Follower is null ? "This" : "With the carrier's reply, this")} plan {Terms.ComesTo(Plan!.Cost)}{Plan.Proviso}.";

    public override Remark? Assurance =>
        Plan is null ? base.Assurance : new Remark($"It need not be your best plan: {Setting.Solve} finds that.");

    public override IEnumerable<Remark> Remarks => Ties is null ? [] : [Ties.Remark];
}
