using System.Text.Json.Nodes;
using Stackhaul.Files;

namespace Stackhaul.Cli.Tests.Promises;

/// <summary>
/// A stored problem or plan keeps opening, and means the same. The meaning is taken from its JSON twin, without our readers.
/// </summary>
public sealed class StoredFileTests
{
    public static TheoryData<string> Problems => [.. Release.Files("problems")];

    public static TheoryData<string> Plans => [.. Release.Files("plans")];

    [Theory]
    [MemberData(nameof(Problems))]
    public void A_problem_opens_whole(string file)
    {
        JsonNode stored = Twin(file, "problems");
        ReadResult read = ProblemReader.Read(Release.PathOf(file), new ReadOptions { KeepBothFollowers = true });
        Problem problem = read.Problem;
        Assert.Empty(read.Warnings);
        Assert.Equal(Each(stored["sources"], Amount("supply")), problem.Sources.Select(place => (place.Name, place.Supply)));
        Assert.Equal(Each(stored["destinations"], Amount("demand")), problem.Destinations.Select(place => (place.Name, place.Demand)));
        Assert.Equal(
            Each(stored["destinations"], place => place["servedBy"] is null ? Party.Leader : Party.Follower),
            problem.Destinations.Select(place => place.ServedBy));
        if (Path.GetExtension(file) == ".min")
        {
            // DIMACS keeps no title and no coordinates, and no lanes of a place with no amount.
            return;
        }

        Follower TableOf(FollowerGoal goal) => Array.Find([problem.Follower, read.SecondFollower], follower => follower?.Goal == goal);
        Assert.Equal(Figures(stored["cost"]), Figures(problem.Cost));
        Assert.Equal(Figures(stored["followerCost"]), Figures(TableOf(FollowerGoal.Cost)?.Table));
        Assert.Equal(Figures(stored["time"]), Figures(TableOf(FollowerGoal.Time)?.Table));
        Assert.Equal(Each(stored["sources"], LocationOf), problem.Sources.Select(place => place.Location));
        Assert.Equal(Each(stored["destinations"], LocationOf), problem.Destinations.Select(place => place.Location));
        Party surplus = (string)stored["surplus"] == "leader" ? Party.Leader : Party.Follower;
        Assert.Equal(
            new ProblemOptions { Name = (string)stored["name"], Unit = (decimal?)stored["unit"], Surplus = surplus }, problem.Options);
    }

    [Theory]
    [MemberData(nameof(Problems))]
    public void A_problem_has_the_same_answer(string file)
    {
        JsonNode plan = Twin(file, "plans");
        var options = new SolveOptions { AllowShortage = AssumptionsOf(plan).AllowShortage, Threads = 1 };
        Solution solution = Solver.Solve(ProblemOf(Release.PathOf(file), file), options, TestContext.Current.CancellationToken);
        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.Equal((decimal)plan["leaderCost"], solution.Plan.LeaderCost);
    }

    [Theory]
    [MemberData(nameof(Plans))]
    public void A_plan_opens_whole_and_is_still_valid(string file)
    {
        JsonNode stored = Twin(file, "plans");
        Problem problem = ProblemOf(TwinPath(file, "problems"), file);
        ProposedPlan plan = PlanReader.Read(InputFile.FromPath(Release.PathOf(file)), problem);
        Assert.Equal(
            Each(stored["shipments"], lane => ((string)lane["from"], (string)lane["to"], (decimal)lane["quantity"])).ToHashSet(),
            [.. plan.Shipments.Select(
                lane => (problem.Sources[lane.Source].Name, problem.Destinations[lane.Destination].Name, lane.Quantity))]);
        Assert.Equal(
            Each(stored["unmet"], lack => ((string)lack["to"], (decimal)lack["quantity"])),
            plan.Unmet.Select(lack => (problem.Destinations[lack.Destination].Name, lack.Quantity)));

        Verdict verdict = Verifier.Verify(problem, plan, AssumptionsOf(stored), TestContext.Current.CancellationToken);
        Assert.Empty(verdict.Faults);
        Assert.Equal((decimal)stored["leaderCost"], verdict.LeaderCost);
    }

    /// <summary>Where a problem has both of the follower's tables, its plan was made for the times.</summary>
    private static Problem ProblemOf(string path, string file) =>
        ProblemReader.Read(path, new ReadOptions { Follower = Twin(file, "problems")["time"] is null ? null : FollowerGoal.Time }).Problem;

    private static Assumptions AssumptionsOf(JsonNode plan) => new() { AllowShortage = plan["unmet"].AsArray().Count > 0 };

    private static string TwinPath(string file, string folder) =>
        Release.PathOf(Path.GetDirectoryName(file), "..", folder, Path.GetFileNameWithoutExtension(file) + ".json");

    private static JsonNode Twin(string file, string folder) => JsonNode.Parse(File.ReadAllText(TwinPath(file, folder)));

    private static IEnumerable<T> Each<T>(JsonNode list, Func<JsonNode, T> read) => list.AsArray().Select(read);

    private static Func<JsonNode, (string, decimal)> Amount(string key) => place => ((string)place["name"], (decimal)place[key]);

    private static Location LocationOf(JsonNode place) =>
        place["x"] is not null ? Location.OnPlane((double)place["x"], (double)place["y"])
        : place["lat"] is not null ? Location.OnGlobe((double)place["lat"], (double)place["lon"])
        : null;

    private static decimal?[] Figures(JsonNode table) =>
        table is null ? [] : [.. table.AsArray().SelectMany(row => Each(row, figure => (decimal?)figure))];

    private static decimal?[] Figures(LaneTable table) =>
        table is null
            ? []
            : [.. Enumerable.Range(0, table.Rows * table.Columns).Select(at => table[at / table.Columns, at % table.Columns])];
}
