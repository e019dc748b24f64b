using static Stackhaul.Files.Tests.Report.Samples;

namespace Stackhaul.Files.Tests.Report;

public class RegionPageTests
{
    internal static string Page(Problem problem, RegionOptions options = null) =>
        Written(stream => HtmlReport.Write(RegionFinder.List(problem, options, TestContext.Current.CancellationToken), stream));

    [Fact]
    public void TwoSources_GiveThePapersLine()
    {
        string page = Page(PaperCost());
        Assert.Matches("^The best plan costs you 410, .* leave 50 at North and 70 at South.", TextOf(page, "answer"));

        // 410 at 50, 430 at 70 and 470 at 80, between the chart's margins.
        Assert.Contains("d=\"M2 86L66 62\"", page);
        Assert.Contains("d=\"M66 62L98 14\"", page);
    }

    [Fact]
    public void FourSources_GiveARankingAlone()
    {
        Problem problem = Generated(4, 4, FollowerGoal.Cost);
        string page = Page(problem);
        Assert.Empty(Section(page, "picture"));
        decimal cost = Solver.Solve(problem, cancellation: TestContext.Current.CancellationToken).Plan.LeaderCost;
        Assert.Contains(FormattableString.Invariant($" ★ {cost:N0} 0 "), TextOf(page, "ranking"));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(6)]
    public void AListCutShort_StarsNoPointAndGivesNoAdvice(int sources)
    {
        string page = Page(Generated(sources, 8, FollowerGoal.Cost), new RegionOptions { MaxRegions = 2 });
        Assert.Matches(
            "^The list stopped at 2 regions .* cannot tell which plan is best. Warning The list is incomplete", TextOf(page, "answer"));
        Assert.DoesNotMatch("★|class=\"star\"|Best:|For the best plan,|What to leave", page);
    }
}
