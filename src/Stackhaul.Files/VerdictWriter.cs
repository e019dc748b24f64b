using Stackhaul.Files.Json;
using Stackhaul.Files.Text;

namespace Stackhaul.Files;

/// <summary>Writes what the verifier found, for programs.</summary>
public static class VerdictWriter
{
    /// <summary>Writes the faults, the true figures and any better reply as UTF-8 JSON. It leaves the stream open.</summary>
    public static void WriteJson(Verdict verdict, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(verdict);
        ArgumentNullException.ThrowIfNull(stream);
        Problem problem = verdict.Problem;
        using var json = new JsonLayout(stream);
        json.StartObject();
        json.Boolean("valid", verdict.IsValid);
        json.Boolean("feasible", verdict.IsFeasible);
        json.Number("leaderCost", verdict.LeaderCost);
        json.Number("followerObjective", verdict.FollowerObjective);
        json.Text("ties", Plain.Word(verdict.Assumptions.Ties));
        json.StartArray("faults");
        foreach (Fault fault in verdict.Faults)
        {
            json.StartObject(inline: true);
            json.Text("kind", Word(fault.Kind));
            json.Text("from", fault.Source is { } source ? problem.Sources[source].Name : null);
            json.Text("to", fault.Destination is { } destination ? problem.Destinations[destination].Name : null);
            json.Text("message", fault.Message);
            json.EndObject();
        }

        json.EndArray();
        if (verdict.BetterReply is { } better)
        {
            json.StartObject("betterReply");
            json.Number("leaderCost", better.LeaderCost);
            json.Number("followerObjective", better.FollowerObjective);
            PlanJson.WriteMembers(json, problem, better);
            json.EndObject();
        }
        else
        {
            json.Text("betterReply", null);
        }

        json.EndObject();
    }

    private static string Word(FaultKind kind) => kind switch
    {
        FaultKind.NegativeQuantity => "negativeQuantity",
        FaultKind.ClosedLane => "closedLane",
        FaultKind.Unit => "unit",
        FaultKind.Supply => "supply",
        FaultKind.Demand => "demand",
        FaultKind.Shortage => "shortage",
        FaultKind.StatedFigure => "statedFigure",
        FaultKind.BetterReply => "betterReply",
        _ => "tieRule",
    };
}
