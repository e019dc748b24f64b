using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Json;

internal static class VerdictJson
{
    public static void Write(VerifyAnswer answer, Stream stream)
    {
        Verdict verdict = answer.Verdict;
        using var json = new JsonLayout(stream);
        json.StartObject();
        json.Boolean("valid", verdict.IsValid);
        json.Boolean("feasible", verdict.IsFeasible);
        PlanJson.WriteCost(json, answer.Problem, verdict.LeaderCost);
        json.Number("followerObjective", verdict.FollowerObjective);
        PlanJson.WriteGrounds(json, answer, verdict.Assumptions);
        WriteFaults(json, answer.Problem, verdict.Faults);
        if (verdict.BetterReply is { } better)
        {
            json.StartObject("betterReply");
            PlanJson.WriteCost(json, answer.Problem, better.LeaderCost);
            json.Number("followerObjective", better.FollowerObjective);
            PlanJson.WriteMembers(json, answer);
            json.EndObject();
        }
        else
        {
            json.Text("betterReply", null);
        }

        if (verdict.LeastBonuses is { } paid)
        {
            json.StartObject("leastBonuses");
            PlanJson.WriteCost(json, answer.Problem, paid.LeaderCost);
            json.Number("bonusCost", answer.Offer?.Total.Fitted);
            PlanJson.WriteBonuses(json, answer.Problem, paid.Bonuses);
            json.EndObject();
        }
        else
        {
            json.Text("leastBonuses", null);
        }

        json.EndObject();
    }

    public static void WriteFaults(JsonLayout json, Problem problem, IReadOnlyList<Fault> faults) =>
        PlanJson.WriteEach(json, "faults", faults, fault => WriteFault(json, problem, fault));

    private static void WriteFault(JsonLayout json, Problem problem, Fault fault)
    {
        json.Text("kind", Plain.Key(fault.Kind));
        PlanJson.WriteLane(
            json,
            fault.Source is { } from ? problem.Senders[from] : null,
            fault.Destination is { } to ? problem.Receivers[to] : null);
        json.Text("message", fault.Message);
    }
}
