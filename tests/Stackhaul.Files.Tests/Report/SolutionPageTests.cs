using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using Stackhaul.Files.Answers;
using Stackhaul.Files.Report.Solutions;
using static Stackhaul.Files.Tests.Report.Samples;

namespace Stackhaul.Files.Tests.Report;

public class SolutionPageTests
{
    [Fact]
    public void TheAnswer_GivesTheThreeCostsAndTheSaving()
    {
        string answer = TextOf(Samples.Report(Steered()), "answer");
        Assert.StartsWith("The best plan costs you 60. Allowing for the carrier’s own choices saves you 60.", answer);
        Assert.Contains("If you could dictate every shipment 40 ", answer);
        Assert.Contains("This plan 60 20 more (50%)", answer);
        Assert.Contains("If you planned as if the carrier obeyed 120 60 more (100%)", answer);
    }

    [Fact]
    public void SourcesAndDestinations_AreSetAgainstTheDictatedPlan()
    {
        string page = Samples.Report(Steered());
        Assert.EndsWith("Near 20 20 0 10 −10 0 Far 30 0 30 20 +10 20", TextOf(page, "sources"));
        Assert.EndsWith("Stall You 40 20 +20 Shop You 10 10 0 Kiosk Carrier 10 10 0 All destinations 60 40 +20", TextOf(page, "premium"));
        Assert.Contains("the same whichever way", TextOf(page, "ties"));
        Assert.Empty(Section(page, "map") + Section(page, "prices") + Section(page, "unmet"));
    }

    [Theory]
    [InlineData(TieRule.Optimistic, "this plan costs you 90, which is 80 more")]
    [InlineData(TieRule.Pessimistic, "this plan costs you 10, which is 80 less")]
    public void TheRiskFromTies_IsTheSameShipmentsUnderTheOtherRule(TieRule ties, string finding)
    {
        var indifferent = new Problem(
            [new("Near", 10), new("Far", 10)],
            [new("Kiosk", 10, Party.Follower)],
            LaneTable.FromRows([1], [9]),
            new Follower(FollowerGoal.Time, LaneTable.FromRows([5], [5])));
        string page = Samples.Report(indifferent, new SolveOptions { Ties = ties }), risk = TextOf(page, "ties");
        Assert.Equal(ties == TieRule.Optimistic, Section(page, "answer").Contains("callout", StringComparison.Ordinal));
        Assert.Contains(finding, TextOf(page, "answer"));
        Assert.Contains(finding, risk);
        Assert.Matches("If ties go your way 10 .* If ties go against you 90 ", risk);
    }

    [Fact]
    public void WithNoFollower_PricesAreExplained()
    {
        // S1 is cheaper everywhere and runs out, so one more unit there replaces one from S2 to D2, and saves 2.
        string page = Samples.Report(Classic([15, 20], [10, 10], [1, 3], [8, 5]));
        string prices = TextOf(page, "prices");
        Assert.Contains("Source Saves S1 2 S2 0", prices);
        Assert.Contains("Destination Adds D2 5 D1 3", prices);
        Assert.EndsWith("Breaks even at S2 D1 8 5 3", prices);
        Assert.DoesNotContain(
            "carrier", TextOf(page[page.IndexOf("<nav", StringComparison.Ordinal)..page.IndexOf("<script>", StringComparison.Ordinal)]));
    }

    [Fact]
    public void AShortage_IsExplainedOrPlannedFor()
    {
        Problem problem = Classic([5, 20], [8, 10], [1, 3], [null, 5]);
        Assert.Matches("^No plan can meet every demand. D1 needs 8, .* Short by 3 ", TextOf(Samples.Report(problem), "answer"));

        string page = Samples.Report(problem, new SolveOptions { AllowShortage = true });
        Assert.StartsWith("The best plan costs you 55, and leaves 3 of the demand unmet.", TextOf(page, "answer"));
        Assert.EndsWith("D1 8 5 3", TextOf(page, "unmet"));
    }

    [Fact]
    public void AStoppedSearch_ClaimsNoProof()
    {
        Solution solution = Solver.Solve(
            Generated(30, 30, FollowerGoal.Cost), new SolveOptions { Gap = 0.5m, Threads = 1 }, TestContext.Current.CancellationToken);
        Assert.Equal(SolveStatus.Feasible, solution.Status);
        string page = Written(stream => HtmlReport.Write(solution, stream));
        Assert.StartsWith("The best plan found costs", TextOf(page, "answer"));
        Assert.Contains(
            string.Create(CultureInfo.InvariantCulture, $"No plan costs less than {solution.Bound:N0},"), TextOf(page, "answer"));
        Assert.DoesNotContain("Proved cheapest", page);
    }

    [Fact]
    public void TheSearch_IsChartedOnlyIfItTookAWhile()
    {
        Terms terms = Terms.Of(Steered());
        Assert.Null(SearchSection.Of(terms, [(TimeSpan.Zero, 200, 100), (TimeSpan.FromSeconds(0.5), 150, 150)]));

        string chart = SearchSection.Of(terms, [(TimeSpan.Zero, 200, 100), (TimeSpan.FromSeconds(1), 150, 100), (TimeSpan.FromSeconds(4), 150, 150)]).Body.ToString();
        Assert.Contains(
            "They met after 4.0 seconds, which proves the plan the cheapest. It had this plan after 1.0 seconds.", TextOf(chart));
        Assert.Contains("class=\"line\" points=\"0,6 0,6 25,6 25,50 100,50 100,50 \"", chart);
    }

    [Fact]
    public void Figures_AreExactUnderEveryCulture()
    {
        Problem problem = Classic([1000.5m], [1000.25m, 0.25m], [-2.1m, 0.1m]);
        string invariant = Samples.Report(problem);
        Assert.StartsWith("The best plan costs you −2,100.50.", TextOf(invariant, "answer"));
        Assert.Contains("S1 D1 1,000.25 −2.1 −2,100.525 S1 D2 0.25 0.1 0.025", TextOf(invariant, "shipments"));

        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NumberGroupSeparator, odd.NumberFormat.NegativeSign) = (",", ".", "~");
        CultureInfo.CurrentCulture = odd;
        Assert.Equal(invariant, Samples.Report(problem));
    }

    [Fact]
    public void SubtotalsTooLargeForADecimal_AreShownInFull()
    {
        string page = Samples.Report(Classic([2e15m], [1e15m, 1e15m], [1e15m, -1e15m]));
        Assert.Contains(" −1,000,000,000,000,000,000,000,000,000,000 Whole plan 2,000,000,000,000,000 0", TextOf(page, "shipments"));
    }

    [Fact]
    public void FiguresBeyondTheSolversOwn_DoNotCostTheReport()
    {
        string prices = TextOf(Samples.Report(Classic([1, 1], [1, 1], [-7e28m, 7e28m], [7e28m, 7e28m])), "prices");
        Assert.Contains(" 70,000,000,000,000,000,000,000,000,000", prices);

        var indifferent = new Problem(
            [new("Near", 10), new("Far", 10)],
            [new("Kiosk", 10, Party.Follower)],
            LaneTable.FromRows([1], [7e28m]),
            new Follower(FollowerGoal.Cost, LaneTable.FromRows([5], [5])));
        Assert.Contains("too many digits", TextOf(Samples.Report(indifferent), "ties"));
    }

    [Fact]
    public void OfManyUnusedLanes_TheClosestAreListed()
    {
        Solution solution = Solver.Solve(Generated(20, 30, follower: null), cancellation: TestContext.Current.CancellationToken);
        IEnumerable<decimal> closest =
            from source in Enumerable.Range(0, 20)
            from destination in Enumerable.Range(0, 30)
            where !solution.Plan.Shipments.Any(shipment => shipment.Source == source && shipment.Destination == destination)
            select solution.Prices.ReducedCost(source, destination).Value;
        string lanes = Section(Written(stream => HtmlReport.Write(solution, stream)), "prices").Split("Unused lanes")[1];
        Assert.Equal(
            closest.Order().Take(100),
            Regex.Matches(lanes, "<td class=\"number strong\">(.*?)<")
                .Select(match => decimal.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)));
    }

    [Fact]
    public void NothingToShip_NeedsNoPictures()
    {
        string page = Samples.Report(Classic([0], [0], [1]));
        Assert.StartsWith("The best plan costs you 0: nothing needs shipping.", TextOf(page, "answer"));
        Assert.Empty(Section(page, "flows") + Section(page, "shipments"));
    }

    [Theory]
    [InlineData(1, 300)]
    [InlineData(16, 205)]
    [InlineData(60, 5)]
    [InlineData(300, 3000)]
    public void ALargePlan_IsGroupedWithNoGoodsLost_AndStaysSmall(int sources, int destinations)
    {
        Problem problem = Generated(sources, destinations, follower: null);
        string page = Samples.Report(problem), flows = Section(page, "flows");
        Assert.Equal(
            problem.Destinations.Sum(destination => destination.Demand),
            Regex.Matches(flows, "data-quantity=\"([^\"]*)\"")
                .Sum(match => decimal.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)));
        Assert.InRange(Regex.Count(flows, "data-place="), 2, 2 * FlowGroups.MostRows);
        Assert.Contains("grouped", flows);
        Assert.InRange(page.Length, 0, 1_500_000);
        Assert.Equal(destinations > 2000, TextOf(page, "shipments").Contains("The table lists 2,000 of", StringComparison.Ordinal));
    }

    [Fact]
    public void AMapAcrossTheDateLine_KeepsNeighboursTogether()
    {
        Location suva = Location.OnGlobe(-18.1, 178.4), apia = Location.OnGlobe(-13.8, -171.8);
        var map = new MapProjection([suva, apia], mostHeight: 500);
        Assert.True(map.Place(apia).X > map.Place(suva).X && map.Place(apia).Y < map.Place(suva).Y);

        // They are 1,150 km apart.
        (var kilometres, double length) = map.Ruler().Value;
        double drawn =
            double.Hypot(map.Place(apia).X - map.Place(suva).X, (map.Place(apia).Y - map.Place(suva).Y) * map.Height / map.Width);
        Assert.InRange(drawn / length * kilometres.Rough, 1130, 1170);
    }

    [Fact]
    public void EverySmallProblem_HasPagesWithSoundFigures()
    {
        var random = new PCG(stream: 1, seed: 1);
        for (int round = 0; round < 300; round++)
        {
            (Problem problem, SolveOptions options) = SmallProblems.Any.Generate(random, null, out _);
            string[] pages =
                [Samples.Report(problem, options), RegionPageTests.Page(problem, new RegionOptions { Ties = options.Ties, AllowShortage = options.AllowShortage })];
            Assert.All(pages, page => Assert.DoesNotMatch("[Ff]ollower|[Ll]eader|NaN|Infinity|(width|height)=\"-|System\\.|Stackhaul\\.Files", page));

            // Both pages name the same cost, or the same shortage.
            Assert.Single(pages.Select(page =>
                decimal.Parse(Regex.Match(page, "(?:<em>|card main.*?<span>)(.*?)<").Groups[1].Value.Replace('−', '-'), CultureInfo.InvariantCulture)).Distinct());
        }
    }
}
