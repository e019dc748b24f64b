using Stackhaul.Files.Answers;
using static Stackhaul.Files.Tests.Output.Renderings;
using static Stackhaul.Files.Tests.Report.Samples;

namespace Stackhaul.Files.Tests.Output;

/// <summary>What decides an answer is said in every format.</summary>
public sealed class AnswerTests
{
    // The carrier takes 5 either way, so it may bring the 10 from Near for 10 or from Far for 90.
    private static Problem Indifferent(ProblemOptions options = null) => new(
        [new("Near", 10), new("Far", 10)],
        [new("Kiosk", 10, Party.Follower)],
        LaneTable.FromRows([1], [9]),
        new Follower(FollowerGoal.Time, LaneTable.FromRows([5], [5])),
        options);

    [Fact]
    public void TheCostIfTiesGoTheOtherWay_IsInEveryFormat()
    {
        Renderings answer = Solved(Indifferent());
        Assert.Equal(("10", "90"), (answer.Member("optimisticCost"), answer.Member("pessimisticCost")));
        Assert.All(answer.ForPeople, text => Assert.Contains("If they go against you, this plan costs you 90, which is 80 more.", text));
        Assert.Contains("If ties go against you 90 ", answer.Sheet("Summary"));
    }

    [Fact]
    public void ACostThatWasNotWorkedOut_IsSaidToBeMissing()
    {
        Solution solution = Solver.Solve(Indifferent(), cancellation: TestContext.Current.CancellationToken);
        var answer = new Renderings(new SolveAnswer(solution, new SideFigures(), []));
        Assert.Equal("null", answer.Member("pessimisticCost"));
        Assert.All(answer.ForPeople, text => Assert.Contains("was not worked out", text));
    }

    [Theory]
    [InlineData(Party.Follower, "follower", "it chooses where the surplus of 10 stays")]
    [InlineData(Party.Leader, "leader", "You hand over just what is needed, and choose where the surplus of 10 stays")]
    public void TheSurplusRule_IsInEveryFormat(Party decider, string key, string rule)
    {
        Renderings answer = Solved(Indifferent(new ProblemOptions { Surplus = decider }));
        Assert.Equal(key, answer.Json.GetProperty("surplus").GetString());
        Assert.All(answer.ForPeople, text => Assert.Contains(rule, text));
        Assert.All(Solved(PaperCost()).ForPeople, text => Assert.DoesNotContain("surplus", text));
    }

    [Theory]
    [InlineData("$", "costs you $10.")]
    [InlineData("R$", "costs you R$10.")]
    [InlineData("EUR", "costs you 10 EUR.")]
    public void TheCurrency_IsInEveryFormat(string currency, string phrase)
    {
        Renderings answer = Solved(Indifferent(new ProblemOptions { Currency = currency }));
        Assert.Equal(currency, answer.Json.GetProperty("currency").GetString());
        Assert.All(answer.ForPeople, text => Assert.Contains(phrase, text));
        Assert.StartsWith("From,To,Quantity,Cost per item,Cost,Served by,Follower's time\n", answer.Csv);
    }

    [Fact]
    public void Warnings_AreInEveryFormat_AsText()
    {
        string[] warnings = ["=1+1 is <b>odd</b>.", "So is that."];
        Renderings answer = Solved(Steered(), warnings: warnings);
        Assert.Equal(warnings, answer.Json.GetProperty("warnings").EnumerateArray().Select(warning => warning.GetString()));
        Assert.Contains($"Warnings {warnings[0]} {warnings[1]} It is proved", answer.Section("answer"));
        Assert.All(warnings, warning => Assert.Contains(warning, answer.Sheet("Summary")));
    }

    [Fact]
    public void NoPlanAfterADoubtfulReading_SaysToCheckTheWarningsFirst()
    {
        Problem problem = Classic([1], [2], [1]);
        Assert.Contains("Check those first.", Solved(problem, warnings: "A table was not read.").Section("answer"));
        Assert.DoesNotContain("Check those first.", Solved(problem).Section("answer"));
    }

    [Fact]
    public void TheSolversOwnWarnings_AreInTheAnswer()
    {
        // Thirds as a program prints them fall a hair short of the demand.
        const decimal Third = 0.3333333333333333m;
        Renderings answer = Solved(Classic([Third, Third, Third], [1], [1], [2], [3]));
        string warning = Assert.Single(answer.Json.GetProperty("warnings").EnumerateArray()).GetString();
        Assert.All(answer.ForPeople, text => Assert.Contains(warning, text));
    }

    [Fact]
    public void TextForPeople_NamesNoLeaderAndNoFollower()
    {
        Problem problem = Steered();
        var careless = new ProposedPlan([new(0, 0, 10), new(1, 1, 10), new(1, 2, 10)]);
        Renderings[] answers =
        [
            Solved(problem),
            new(new RespondAnswer(Responder.Respond(problem, careless, null, TestContext.Current.CancellationToken), [])),
            new(new VerifyAnswer(Verifier.Verify(problem, careless, cancellation: TestContext.Current.CancellationToken), [])),
        ];
        Assert.All(answers.SelectMany(answer => answer.ForPeople), text => Assert.DoesNotMatch("(?i)leader|follower", text));
    }

    [Fact]
    public void TheMap_ComesBeforeTheRibbons() =>
        Assert.Matches("(?s)<section id=\"map\">.*<section id=\"flows\">", Solved(PaperCost()).Page);

    [Fact]
    public void ANaiveCostBeyondADecimal_IsLeftOut_AndSaidToBe()
    {
        Renderings answer = Solved(
            new Problem(Steered().Sources, Steered().Destinations, LaneTable.FromRows([1, 4, 7e28m], [5, 2, 1]), Steered().Follower));
        Assert.Equal(("60", "null"), (answer.Member("leaderCost"), answer.Member("naiveCost")));
        Assert.All(answer.ForPeople, text => Assert.Contains("left out, as it has too many digits", text));
    }
}
