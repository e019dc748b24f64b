using Stackhaul.Files.Answers;
using static Stackhaul.Files.Tests.Output.Renderings;
using static Stackhaul.Files.Tests.Report.Samples;

namespace Stackhaul.Files.Tests.Output;

/// <summary>
/// In <see cref="Report.Samples.Steered"/>, the dictated plan costs 40 and the best one 60. Far costs the carrier 1 more than Near, so
/// a bonus of 1 on its 10 items buys the dictated plan for 50.
/// </summary>
public sealed class BonusAnswerTests
{
    private static readonly SolveOptions WithBonuses = new() { AllowBonuses = true };

    [Fact]
    public void TheOffer_IsInEveryFormat()
    {
        Renderings answer = Solved(Steered(), WithBonuses);
        Assert.Equal(("50", "10", "60"), (answer.Member("leaderCost"), answer.Member("bonusCost"), answer.Member("costWithoutBonuses")));
        Assert.Equal("""[{"from":"Far","to":"Kiosk","perItem":1}]""", answer.Member("bonuses"));
        Assert.EndsWith("Far Kiosk 1 10 10", answer.Sheet("Bonus offer"));
        Assert.EndsWith("Far Kiosk 1 10 10 All bonuses 10 10", answer.Section("offer"));
        string[] phrases =
        [
            "Paying 10 in bonuses saves you 10 net.",
            "the carrier's own cost is 10, against 20 in the plan without",
            "in your currency",
            "merely indifferent",
            "One more cent an item on this lane would cost you 0.10.",
        ];
        Assert.All(answer.ForPeople, text => Assert.All(phrases, phrase => Assert.Contains(phrase, text)));
    }

    [Fact]
    public void TheMap_MarksEachBonus()
    {
        Problem plain = Steered();
        var located = new Problem(
            plain.Sources.Select((source, i) => source with { Location = Location.OnPlane(0, i) }),
            plain.Destinations.Select((place, j) => place with { Location = Location.OnPlane(3, j) }),
            plain.Cost,
            plain.Follower,
            new ProblemOptions { Currency = "$" });
        Assert.Contains("Bonus per item +$1 ", Solved(located, WithBonuses).Section("map"));
    }

    [Theory]
    [InlineData(".json")]
    [InlineData(".csv")]
    [InlineData(".xlsx")]
    public void ASavedPlan_KeepsItsBonuses(string extension)
    {
        Problem problem = Steered();
        ProposedPlan read =
            PlanReader.Read(InputFile.FromStream("plan" + extension, Solved(problem, WithBonuses).Saved(extension)), problem);
        Assert.Equal([new Bonus(1, 2, 1)], read.Bonuses);
        Assert.True(Verifier.Verify(problem, read, cancellation: TestContext.Current.CancellationToken).IsValid);
    }

    [Fact]
    public void ABonusOnAnUnusedLane_IsARowOfItsOwn()
    {
        var tooMean = new ProposedPlan([new(0, 0, 10), new(1, 1, 10)]) { Bonuses = [new(1, 2, 0.5m)] };
        Response response = Responder.Respond(Steered(), tooMean, null, TestContext.Current.CancellationToken);
        Assert.EndsWith("\nFar,Kiosk,0,,,follower,,0.5\n", new Renderings(new RespondAnswer(response, [])).Csv);
    }

    [Fact]
    public void APlainSolve_HintsAtBonuses_OnlyIfTheyPay()
    {
        Assert.All(Solved(Steered()).ForPeople, text => Assert.Contains("saves you at least another 10: see --bonus.", text));
        Assert.All(Solved(PaperCost()).ForPeople, text => Assert.DoesNotContain("bonus", text));
        Assert.All(Solved(PaperCost(), WithBonuses).ForPeople, text => Assert.Contains("No bonus would pay for itself.", text));
    }

    [Fact]
    public void APlanThatTheCarrierWouldNotFollow_GetsItsLeastBonuses()
    {
        var dictated = new ProposedPlan([new(0, 0, 10), new(1, 1, 10), new(1, 2, 10)]);
        var answer =
            new Renderings(new VerifyAnswer(Verifier.Verify(Steered(), dictated, cancellation: TestContext.Current.CancellationToken), []));
        Assert.Equal("""{"leaderCost":50,"bonusCost":10,"bonuses":[{"from":"Far","to":"Kiosk","perItem":1}]}""", answer.Member("leastBonuses"));
        Assert.All(answer.ForPeople, text => Assert.Contains("For 10 in bonuses, the carrier would keep to the plan, which then costs you 50.", text));
    }
}
