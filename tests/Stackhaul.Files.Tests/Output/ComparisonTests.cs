using Stackhaul.Files.Answers;
using Stackhaul.Files.Input;
using static Stackhaul.Files.Tests.Output.Renderings;
using static Stackhaul.Files.Tests.Report.Samples;

namespace Stackhaul.Files.Tests.Output;

/// <summary>The best plan of <see cref="Report.Samples.Steered"/>, which costs 60, against plans of the user's.</summary>
public sealed class ComparisonTests
{
    private static readonly Shipment[] Yours = [new(0, 0, 10), new(1, 1, 10)];

    [Fact]
    public void TheSavingAndTheLanesThatChange_AreInEveryFormat()
    {
        Renderings answer = Solved(Steered(), today: new ProposedPlan([.. Yours, new(0, 2, 4), new(0, 2, 6)]) { LeaderCost = 1 });
        Assert.StartsWith("""{"leaderCost":120,"saving":60,"feasible":true,"faults":[],"costWithOwnReply":null,""", answer.Member("against"));
        Assert.Contains("""{"from":"Near","to":"Kiosk","before":10,"after":0}""", answer.Member("against"));
        Assert.All(
            answer.ForPeople, text => Assert.Contains("Against today's plan, this plan saves you 60 (50%), and 4 lanes change.", text));
        Assert.EndsWith("Near Stall 0 10 10 You\nNear Kiosk 10 0 -10 Carrier\nFar Stall 10 0 -10 You\nFar Kiosk 0 10 10 Carrier", answer.Sheet("Changes"));
        Assert.EndsWith("Far Kiosk Carrier 0 10 +10", answer.Section("changes"));
    }

    [Fact]
    public void APlanOfJustYourShipments_GetsTheCarriersReply()
    {
        Renderings answer = Solved(Steered(), today: new ProposedPlan(Yours));
        Assert.StartsWith("""{"leaderCost":120,"saving":60,"feasible":true""", answer.Member("against"));
        Assert.All(answer.ForPeople, text => Assert.Contains("the carrier's reply to them was added", text));
    }

    [Fact]
    public void APlanThatTheCarrierWouldNotKeep_IsPricedBothWays()
    {
        Renderings answer = Solved(Steered(), today: new ProposedPlan([.. Yours, new(1, 2, 10)]));
        Assert.StartsWith("""{"leaderCost":40,"saving":-20,"feasible":true,"faults":[],"costWithOwnReply":120,""", answer.Member("against"));
        Assert.All(answer.ForPeople, text => Assert.Contains("With its own choice of lanes, that plan costs you 120.", text));
    }

    [Fact]
    public void APlanStoredInTheWorkbook_IsComparedInEveryFormat()
    {
        Solution solution = Solver.Solve(Steered(), cancellation: TestContext.Current.CancellationToken);
        var answer = new Renderings(new SolveAnswer(solution) { Stored = new StoredPlan("Model!B9:D10", 45, ["Near ships too much."]) });
        Assert.Equal("""{"place":"Model!B9:D10","leaderCost":45,"feasible":false}""", answer.Member("storedPlan"));
        const string Remark = "stored in Model!B9:D10 costs you 45, 15 less (25%) than this plan. It is not feasible. Near ships too much.";
        Assert.All(answer.ForPeople, text => Assert.Contains(Remark, text));
    }

    [Fact]
    public void AStoredPlanOfLanes_IsComparedLaneByLane()
    {
        Problem problem = Classic([15, 20], [10, 10], [1, 3], [8, 5]);
        var stored = new StoredPlan("B9:C10", 60, []) { Shipments = [("S1", "D1", 10), ("S2", "D2", 10)] };
        Solution solution = Solver.Solve(problem, cancellation: TestContext.Current.CancellationToken);
        var answer =
            new Renderings(new SolveAnswer(solution) { Stored = stored, Baseline = Baseline.Of(stored, problem, new Assumptions()) });
        Assert.All(
            answer.ForPeople, text => Assert.Contains("Against the workbook's plan, this plan saves you 10 (16.7%), and 2 lanes", text));
        Assert.Null(Baseline.Of(stored with { Shipments = [("S1", "Nowhere", 10)] }, problem, new Assumptions()));
    }

    [Theory]
    [InlineData(0, 1, 25, 25, "is not feasible, and is compared as it stands.")]
    [InlineData(1, 0, 10, 5, "What it sends on closed lanes is counted as free.")]
    public void AnInfeasiblePlan_IsComparedAllTheSame(int from, int to, int quantity, int cost, string caution)
    {
        Problem problem = Classic([15, 20], [10, 10], [1, 0.8m], [null, 5]);
        Renderings answer = Solved(problem, today: new ProposedPlan([new(0, 0, 5), new(from, to, quantity)]));
        Assert.Equal(cost, answer.Json.GetProperty("against").GetProperty("leaderCost").GetDecimal());
        Assert.False(answer.Json.GetProperty("against").GetProperty("feasible").GetBoolean());
        Assert.All(answer.ForPeople, text => Assert.Contains(caution, text));
    }
}
