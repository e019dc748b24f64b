using Stackhaul.Files.Answers;

namespace Stackhaul.Files.Json;

internal static class SolutionJson
{
    private const int GapPlaces = 9;

    public static void Write(SolveAnswer answer, Stream stream)
    {
        Solution solution = answer.Solution;
        using var json = new JsonLayout(stream);
        json.StartObject();
        PlanJson.WriteOutcome(json, answer, solution.Status == SolveStatus.Optimal ? "optimal" : "feasible");
        json.Number("bound", solution.Bound);
        json.Number("gap", solution.Gap is { } gap ? Math.Round(gap, GapPlaces, MidpointRounding.ToPositiveInfinity) : null);
        json.Number("followerObjective", solution.Plan?.FollowerObjective);
        json.Number("centralizedCost", solution.CentralizedPlan?.LeaderCost);
        json.Number("naiveCost", solution.NaivePlan?.LeaderCost);
        PlanJson.WriteTieCosts(json, answer);
        if (answer.Bonuses?.Without is { } plain)
        {
            json.Number("costWithoutBonuses", plain.LeaderCost);
        }

        PlanJson.WriteGrounds(json, answer, solution.Assumptions);
        PlanJson.WriteMembers(json, answer);
        if (answer.Comparison is { } comparison)
        {
            WriteComparison(json, answer.Problem, comparison);
        }

        if (answer.Stored is { } stored)
        {
            json.StartObject("storedPlan");
            json.Text("place", stored.Place);
            PlanJson.WriteCost(json, answer.Problem, stored.Cost);
            json.Boolean("feasible", stored.Faults.Count == 0);
            json.EndObject();
        }

        if (answer.Prices is { } prices)
        {
            WritePrices(json, prices);
        }

        PlanJson.WriteStatistics(json, solution.Statistics.Elapsed, solution.Statistics.Nodes);
        json.EndObject();
    }

    public static void Write(RespondAnswer answer, Stream stream)
    {
        Response response = answer.Response;
        using var json = new JsonLayout(stream);
        json.StartObject();
        PlanJson.WriteOutcome(json, answer);
        json.Number("followerObjective", response.Plan?.FollowerObjective);
        json.Number("centralizedCost", response.CentralizedCost);
        PlanJson.WriteTieCosts(json, answer);
        PlanJson.WriteGrounds(json, answer, response.Assumptions);
        PlanJson.WriteMembers(json, answer);
        PlanJson.WriteStatistics(json, response.Elapsed, nodes: 0);
        json.EndObject();
    }

    private static void WriteComparison(JsonLayout json, Problem problem, Comparison comparison)
    {
        json.StartObject("against");
        PlanJson.WriteCost(json, problem, comparison.Baseline.Cost.Fitted);
        json.Number("saving", comparison.Saving.Fitted);
        json.Boolean("feasible", comparison.Baseline.IsFeasible);
        VerdictJson.WriteFaults(json, problem, comparison.Baseline.Faults);
        json.Number("costWithOwnReply", comparison.Baseline.CostWithOwnReply);
        PlanJson.WriteEach(json, "changes", comparison.Changes, change =>
        {
            PlanJson.WriteLane(json, change.From, change.To);
            json.Number("before", change.Before);
            json.Number("after", change.After);
        });
        json.EndObject();
    }

    private static void WriteIfAny(JsonLayout json, string key, IReadOnlyList<decimal>? figures)
    {
        if (figures is { Count: > 0 })
        {
            json.Numbers(key, figures);
        }
    }

    private static void WritePrices(JsonLayout json, PriceFacts prices)
    {
        json.StartObject("shadowPrices");
        json.Numbers("sources", prices.Prices.Sources);
        json.Numbers("destinations", prices.Prices.Destinations);
        WriteIfAny(json, "hubs", prices.Hubs);
        WriteIfAny(json, "mustShip", prices.HasMustShip ? prices.Prices.MustShip : null);
        WriteIfAny(json, "upTo", prices.HasUpTo ? prices.Prices.UpTo : null);
        json.EndObject();

        List<UnusedLane>? unused = prices.AllUnused();
        json.StartObject("reducedCosts");
        json.Boolean("complete", unused is not null);
        PlanJson.WriteEach(json, "lanes", unused ?? [], lane =>
        {
            PlanJson.WriteLane(json, lane.From, lane.To);
            json.Number("reducedCost", lane.ReducedCost);
        });
        json.EndObject();
    }
}
