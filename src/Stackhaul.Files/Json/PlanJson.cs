namespace Stackhaul.Files.Json;

/// <summary>The members that describe a plan in every JSON result, so that each result is a plan file too.</summary>
internal static class PlanJson
{
    /// <summary>Writes the status and the costs of a plan that no search produced, or why there is none, into the open object.</summary>
    public static void WriteOutcome(JsonLayout json, Problem problem, Plan? plan, Infeasibility? infeasibility)
    {
        json.Text("status", plan is null ? "infeasible" : "feasible");
        if (infeasibility is not null)
        {
            WriteInfeasibility(json, problem, infeasibility);
        }

        json.Number("leaderCost", plan?.LeaderCost);
        json.Number("followerObjective", plan?.FollowerObjective);
    }

    public static void WriteStatistics(JsonLayout json, TimeSpan elapsed, long nodes)
    {
        json.StartObject("statistics", inline: true);
        json.Number("seconds", elapsed.Ticks / 10 / 1_000_000m);
        json.Number("nodes", nodes);
        json.EndObject();
    }

    /// <summary>Writes "shipments", "unmet", "leftover" and "unshipped" into the open object; with no plan, just the first, empty.</summary>
    public static void WriteMembers(JsonLayout json, Problem problem, Plan? plan)
    {
        WriteShipments(json, problem, plan?.Shipments ?? []);
        if (plan is null)
        {
            return;
        }

        json.StartArray("unmet");
        foreach (Shortfall shortfall in plan.Unmet)
        {
            json.StartObject(inline: true);
            json.Text("to", problem.Destinations[shortfall.Destination].Name);
            json.Number("quantity", shortfall.Quantity);
            json.EndObject();
        }

        json.EndArray();
        json.Numbers("leftover", plan.Leftover);
        json.Numbers("unshipped", plan.Unshipped);
    }

    /// <summary>Writes "reason" and "unservable" into the open object.</summary>
    public static void WriteInfeasibility(JsonLayout json, Problem problem, Infeasibility infeasibility)
    {
        json.Text("reason", infeasibility.Reason);
        json.StartObject("unservable");
        WriteNames(json, "destinations", infeasibility.Destinations, destination => problem.Destinations[destination].Name);
        json.Number("demand", infeasibility.Demand);
        WriteNames(json, "sources", infeasibility.Sources, source => problem.Sources[source].Name);
        json.Number("supply", infeasibility.Supply);
        json.EndObject();
    }

    private static void WriteShipments(JsonLayout json, Problem problem, IReadOnlyList<Shipment> shipments)
    {
        json.StartArray("shipments");
        foreach (Shipment shipment in shipments)
        {
            json.StartObject(inline: true);
            json.Text("from", problem.Sources[shipment.Source].Name);
            json.Text("to", problem.Destinations[shipment.Destination].Name);
            json.Number("quantity", shipment.Quantity);
            json.EndObject();
        }

        json.EndArray();
    }

    private static void WriteNames(JsonLayout json, string key, IReadOnlyList<int> places, Func<int, string> nameOf)
    {
        json.StartArray(key, inline: true);
        foreach (int place in places)
        {
            json.Text(null, nameOf(place));
        }

        json.EndArray();
    }
}
