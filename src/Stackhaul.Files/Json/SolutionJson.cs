using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Json;

internal static class SolutionJson
{
    public static void Write(Solution solution, Stream stream)
    {
        using var json = new JsonLayout(stream);
        json.StartObject();
        json.Text("status", solution.Status switch
        {
            SolveStatus.Optimal => "optimal",
            SolveStatus.Feasible => "feasible",
            _ => "infeasible",
        });
        if (solution.Infeasibility is { } infeasibility)
        {
            PlanJson.WriteInfeasibility(json, solution.Problem, infeasibility);
        }

        json.Number("leaderCost", solution.Plan?.LeaderCost);
        json.Number("bound", solution.Bound);
        json.Number("gap", solution.Gap is { } gap ? Math.Round(gap, 9, MidpointRounding.ToPositiveInfinity) : null);
        json.Number("followerObjective", solution.Plan?.FollowerObjective);
        json.Number("centralizedCost", solution.CentralizedPlan?.LeaderCost);
        json.Number("naiveCost", solution.NaivePlan?.LeaderCost);
        json.Text("ties", Plain.Word(solution.Assumptions.Ties));
        PlanJson.WriteMembers(json, solution.Problem, solution.Plan);
        if (solution.Prices is not null)
        {
            WritePrices(json, solution, solution.Prices);
        }

        PlanJson.WriteStatistics(json, solution.Statistics.Elapsed, solution.Statistics.Nodes);
        json.EndObject();
    }

    private static void WritePrices(JsonLayout json, Solution solution, ShadowPrices prices)
    {
        json.StartObject("shadowPrices");
        json.Numbers("sources", prices.Sources);
        json.Numbers("destinations", prices.Destinations);
        json.EndObject();

        var unused = UnusedLanes.Of(solution);
        json.StartObject("reducedCosts");
        json.Boolean("complete", unused.Complete);
        json.StartArray("lanes");
        foreach (UnusedLane lane in unused.Lanes)
        {
            json.StartObject(inline: true);
            json.Text("from", solution.Problem.Sources[lane.Source].Name);
            json.Text("to", solution.Problem.Destinations[lane.Destination].Name);
            json.Number("reducedCost", lane.ReducedCost);
            json.EndObject();
        }

        json.EndArray();
        json.EndObject();
    }
}
