using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Json;

/// <summary>The members that describe a plan in every JSON result, so that each result is a plan file too.</summary>
internal static class PlanJson
{
    /// <summary>Writes the status, why there is no plan if there is none, and what the plan costs, into the open object.</summary>
    public static void WriteOutcome(JsonLayout json, Answer answer, string status = "feasible")
    {
        json.Text("status", answer.Plan is null ? "infeasible" : status);
        if (answer.Obstacle is { } obstacle)
        {
            WriteObstacle(json, obstacle);
        }

        WriteCost(json, answer.Problem, answer.Plan?.Cost);
    }

    /// <summary>Writes "leaderCost", and "profit" where that is the measure.</summary>
    public static void WriteCost(JsonLayout json, Problem problem, decimal? cost)
    {
        json.Number("leaderCost", cost);
        if (problem.Options.Measure == Measure.Profit)
        {
            json.Number("profit", -cost);
        }
    }

    /// <summary>Writes what the plan costs under each tie rule. With no carrier, nothing can tie.</summary>
    public static void WriteTieCosts(JsonLayout json, Answer answer)
    {
        json.Number("optimisticCost", answer.Ties is { } hoped ? hoped.OptimisticCost : answer.Plan?.Cost);
        json.Number("pessimisticCost", answer.Ties is { } feared ? feared.PessimisticCost : answer.Plan?.Cost);
    }

    /// <summary>Writes what every result rests on: the rules, the units and the warnings.</summary>
    public static void WriteGrounds(JsonLayout json, Answer answer, Assumptions assumptions)
    {
        ProblemOptions options = answer.Problem.Options;
        json.Text("ties", Plain.Word(assumptions.Ties));
        json.Text("surplus", answer.Problem.Follower is null ? null : Plain.Word(answer.Problem.Surplus));
        json.Text("measure", options.Measure switch { Measure.Profit => "profit", Measure.Distance => "distance", _ => "cost" });
        json.Text("currency", options.Currency);
        if (options.Measure == Measure.Distance)
        {
            json.Text("distanceUnit", options.DistanceUnit);
        }

        json.StartArray("warnings");
        foreach (string warning in answer.Warnings)
        {
            json.Text(null, warning);
        }

        json.EndArray();
    }

    /// <summary>Writes an array with an object on a line for each item.</summary>
    public static void WriteEach<T>(JsonLayout json, string key, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.StartArray(key);
        foreach (T item in items)
        {
            json.StartObject(inline: true);
            writeMembers(item);
            json.EndObject();
        }

        json.EndArray();
    }

    public static void WriteLane(JsonLayout json, IPlace? from, IPlace? to)
    {
        json.Text("from", from?.Name);
        json.Text("to", to?.Name);
    }

    public static void WriteStatistics(JsonLayout json, TimeSpan elapsed, long nodes)
    {
        json.StartObject("statistics", inline: true);
        json.Number("seconds", elapsed.Ticks / 10 / 1_000_000m);
        json.Number("nodes", nodes);
        json.EndObject();
    }

    /// <summary>Writes the shipments and what follows from them into the open object; with no plan, just the first, empty.</summary>
    public static void WriteMembers(JsonLayout json, Answer answer)
    {
        Problem problem = answer.Problem;
        WriteEach(json, "shipments", answer.Plan?.Plan.Shipments ?? [], shipment =>
        {
            WriteLane(json, problem.Senders[shipment.Source], problem.Receivers[shipment.Destination]);
            json.Number("quantity", shipment.Quantity);
        });
        if (answer.Plan is not { Plan: var plan } facts)
        {
            return;
        }

        WriteEach(json, "unmet", plan.Unmet, shortfall =>
        {
            json.Text("to", problem.Destinations[shortfall.Destination].Name);
            json.Number("quantity", shortfall.Quantity);
        });
        json.Numbers("leftover", plan.Leftover);
        json.Numbers("unshipped", plan.Unshipped);
        if (problem.Follower?.Goal == FollowerGoal.Cost)
        {
            WriteBonuses(json, problem, plan.Bonuses);
            json.Number("bonusCost", facts.HasBonuses ? Exact.Sum(facts.Legs, leg => (Exact)leg.Bonus * leg.Quantity).Fitted : 0);
        }

        if (problem.Carriers.Any(carrier => carrier.Name is not null))
        {
            WriteCarriers(json, facts);
        }

        if (facts.HasLimits)
        {
            WriteLimits(json, answer.BindingLanes);
        }

        if (problem.Hubs.Count > 0)
        {
            WriteHubs(json, facts);
        }
    }

    public static void WriteBonuses(JsonLayout json, Problem problem, IReadOnlyList<Bonus> bonuses) =>
        WriteEach(json, "bonuses", bonuses, bonus =>
    {
        WriteLane(json, problem.Sources[bonus.Source], problem.Destinations[bonus.Destination]);
        json.Number("perItem", bonus.PerItem);
    });

    /// <summary>Writes "reason" and "unservable" into the open object.</summary>
    public static void WriteObstacle(JsonLayout json, Obstacle obstacle)
    {
        (Problem problem, Infeasibility cause) = (obstacle.Problem, obstacle.Cause);
        json.Text("reason", cause.Reason);
        json.StartObject("unservable");
        WriteNames(json, "destinations", cause.Destinations, destination => problem.Destinations[destination].Name);
        json.Number("demand", cause.Demand);
        WriteNames(json, "sources", cause.Sources, source => problem.Sources[source].Name);
        json.Number("supply", cause.Supply);
        if (!obstacle.IsLackOfStock || cause.Hubs.Count > 0)
        {
            json.Text("kind", Plain.Key(cause.Kind));
            WriteNames(json, "hubs", cause.Hubs, hub => problem.Hubs[hub].Name);
            WriteEach(json, "limits", cause.Limits, limit =>
            {
                json.Text("kind", Plain.Key(limit.Kind));
                json.Text("place", limit.Place.Name);
                json.Text("to", limit.To?.Name);
                json.Number("amount", limit.Amount);
            });
        }

        json.EndObject();
    }

    private static void WriteCarriers(JsonLayout json, PlanFacts plan) => WriteEach(json, "carriers", plan.Carriers, share =>
    {
        json.Text("name", share.Carrier!.Name);
        json.Numbers("handOver", share.Taken);
        json.Number("followerObjective", share.Objective.Fitted);
        json.Number("leaderCost", share.Cost.Fitted);
    });

    private static void WriteLimits(JsonLayout json, IReadOnlyList<BindingLane> lanes) => WriteEach(json, "atLimit", lanes, lane =>
    {
        WriteLane(json, lane.From, lane.To);
        json.Text("limit", lane.Limit == LaneLimit.Full ? "capacity" : "minimum");
        json.Number("quantity", lane.Quantity);
        json.Number("shadowPrice", lane.Price);
    });

    private static void WriteHubs(JsonLayout json, PlanFacts plan) => WriteEach(json, "hubs", plan.Hubs, hub =>
    {
        json.Text("name", hub.Name);
        json.Number("quantity", hub.Received);
        json.Boolean("full", plan.IsFull(hub));
    });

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
