using Stackhaul.Files.Json;
using Stackhaul.Files.Text;

namespace Stackhaul.Files;

/// <summary>Writes the follower's reply for programs.</summary>
public static class ResponseWriter
{
    /// <summary>
    /// Writes the plan under the assumed tie rule and the leader's cost under each, as UTF-8 JSON that is also a plan file.
    /// It leaves the stream open.
    /// </summary>
    public static void WriteJson(Response response, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(response);
        ArgumentNullException.ThrowIfNull(stream);
        using var json = new JsonLayout(stream);
        json.StartObject();
        PlanJson.WriteOutcome(json, response.Problem, response.Plan, response.Infeasibility);
        json.Number("centralizedCost", response.CentralizedCost);
        json.Number("optimisticCost", response.OptimisticPlan?.LeaderCost);
        json.Number("pessimisticCost", response.PessimisticPlan?.LeaderCost);
        json.Text("ties", Plain.Word(response.Assumptions.Ties));
        PlanJson.WriteMembers(json, response.Problem, response.Plan);
        PlanJson.WriteStatistics(json, response.Elapsed, nodes: 0);
        json.EndObject();
    }
}
