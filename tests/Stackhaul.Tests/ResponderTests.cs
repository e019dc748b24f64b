using Stackhaul.Tests.Support;

namespace Stackhaul.Tests;

public class ResponderTests
{
    private static readonly Shipment[] Own = PaperExamples.PrintedPlan[..2];

    [Theory]
    [MemberData(nameof(SeededCases.Kinds), MemberType = typeof(SeededCases))]
    public void The_reply_is_the_best_of_all_whatever_the_plan_says_that_the_follower_ships(FollowerGoal? goal, TieRule ties) =>
        SeededCases.Check(goal, ties, 200, (problem, options) =>
    {
        foreach (Leftover leftover in EveryLeftover.Of(problem, options.AllowShortage).Values.Take(8))
        {
            Response response = Responder.Respond(problem, leftover.With(leftover.Replies[^1]), options);
            Assert.Equal(leftover.Cost(TieRule.Optimistic), response.OptimisticPlan.LeaderCost);
            Assert.Equal(leftover.Cost(TieRule.Pessimistic), response.PessimisticPlan.LeaderCost);
            Assert.Equal(leftover.Own.Shipments.ToHashSet(), [.. response.Plan.Shipments.Where(lane => problem.Destinations[lane.Destination].ServedBy == Party.Leader)]);
            Assert.Empty(Verifier.Verify(problem, ProposedPlan.From(response.Plan), options, TestContext.Current.CancellationToken).Faults);
        }
    });

    [Fact]
    public void The_shipments_that_the_paper_prints_cost_430()
    {
        Response response = Responder.Respond(
            PaperExamples.Cost, new ProposedPlan([.. Own, new(1, 3, 999.5m)]), null, TestContext.Current.CancellationToken);
        Assert.Equal((430, 490, 410), (response.Plan.LeaderCost, response.PessimisticPlan.LeaderCost, response.CentralizedCost));
    }

    [Fact]
    public void A_stranded_follower_is_a_result()
    {
        Problem problem = PaperExamples.Time.With(cost: LaneTable.FromRows([3, 2, 5, null], [1, 3, 2, 4], [5, 2, 4, null]));
        Response response = Responder.Respond(problem, new ProposedPlan([new(0, 0, 60), new(1, 0, 15), new(0, 1, 20), new(2, 1, 20), new(2, 2, 15)]), null, TestContext.Current.CancellationToken);
        Assert.Null(response.Plan);
        Assert.Equal("Dale needs 20, but the only source that reaches it, South, has 10 left.", response.Infeasibility.Reason);
    }

    [Fact]
    public void The_hand_over_comes_from_the_followers_shipments()
    {
        Problem problem =
            PaperExamples.Cost.Changed(amount: amount => amount == 80 ? 100 : amount).With(new ProblemOptions { Surplus = Party.Leader });
        Response Respond(params Shipment[] handed) => Responder.Respond(problem, new ProposedPlan([.. Own, .. handed]));

        Assert.Equal([90, 30], Respond(new(0, 3, 90), new(1, 3, 30)).Plan.Leftover);
        Assert.Equal((120, 119), (Respond(new(0, 3, 90), new(1, 3, 29)).Infeasibility.Demand, Respond(new(0, 3, 90), new(1, 3, 29)).Infeasibility.Supply));
        AssertRefused("1 more than the carrier can deliver", () => Respond(new(0, 3, 90), new(1, 3, 31)));
        AssertRefused("hands over 89.5", () => Respond(new(0, 3, 89.5m), new(1, 3, 30.5m)));
        AssertRefused("must say what it hands over", () => Respond());
    }

    [Fact]
    public void Shipments_that_the_leader_cannot_make_are_refused()
    {
        AssertRefused("Ash gets 0, but needs 20", () => Responder.Respond(PaperExamples.Cost, new ProposedPlan(Own[..1])));
        AssertRefused("South ships 75, but has only 25", () => Responder.Respond(PaperExamples.Time, new ProposedPlan([new(1, 0, 75), new(0, 1, 40), new(0, 2, 15)])));
        AssertRefused("more than need go unmet", () => Responder.Respond(PaperExamples.Cost, new ProposedPlan(Own[..1]), new Assumptions { AllowShortage = true }));
    }

    private static void AssertRefused(string message, Func<Response> respond) =>
        Assert.Contains(message, Assert.Throws<ProblemException>(respond).Message, StringComparison.Ordinal);
}
