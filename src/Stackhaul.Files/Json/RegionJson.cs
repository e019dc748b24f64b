using Stackhaul.Files.Answers;

namespace Stackhaul.Files.Json;

internal static class RegionJson
{
    public static void Write(RegionsAnswer answer, Stream stream)
    {
        RegionMap map = answer.Map;
        using var json = new JsonLayout(stream);
        json.StartObject();
        if (answer.Obstacle is { } obstacle)
        {
            json.Text("status", "infeasible");
            PlanJson.WriteObstacle(json, obstacle);
        }

        WriteBest(json, map.Problem, map.Best);
        json.Boolean("complete", map.IsComplete);
        json.Text("stoppedBy", map.StoppedBy switch
        {
            null => null,
            RegionLimit.Regions => "regions",
            RegionLimit.Pieces => "pieces",
            RegionLimit.Work => "work",
            _ => "cancelled",
        });
        PlanJson.WriteGrounds(json, answer, map.Assumptions);
        WriteSpace(json, map.Problem, map.Bounds);
        json.StartArray("regions");
        foreach (Region region in map.Regions)
        {
            json.StartObject();
            WriteFormulas(json, "where", region.Where);
            WriteFormulas(json, "whereAny", region.WhereAny);
            WriteFormula(json, "followerObjective", region.FollowerObjective);
            WriteBest(json, map.Problem, region.Best);
            json.StartArray("pieces");
            foreach (Piece piece in region.Pieces)
            {
                json.StartObject();
                WritePiece(json, map.Problem, piece);
                json.EndObject();
            }

            json.EndArray();
            json.EndObject();
        }

        json.EndArray();
        json.EndObject();
    }

    public static void Write(LeftoverAnswer answer, Stream stream)
    {
        RegionPoint point = answer.Point;
        using var json = new JsonLayout(stream);
        json.StartObject();
        PlanJson.WriteOutcome(json, answer);
        json.Number("followerObjective", point.Plan?.FollowerObjective);
        PlanJson.WriteTieCosts(json, answer);
        PlanJson.WriteGrounds(json, answer, point.Assumptions);
        PlanJson.WriteMembers(json, answer);
        if (point.Piece is { } piece)
        {
            WriteSpace(json, point.Problem, point.Bounds);
            json.StartObject("piece");
            WriteFormula(json, "followerObjective", point.FollowerObjective);
            WritePiece(json, point.Problem, piece);
            json.EndObject();
        }

        json.EndObject();
    }

    /// <summary>Writes whose leftover each coefficient is for, and what goes without saying in the conditions.</summary>
    private static void WriteSpace(JsonLayout json, Problem problem, LeftoverBounds bounds)
    {
        json.StartArray("sources", inline: true);
        foreach (Source source in problem.Sources)
        {
            json.Text(null, source.Name);
        }

        json.EndArray();
        json.StartObject("bounds", inline: true);
        json.Numbers("least", bounds.Least);
        json.Numbers("most", bounds.Most);
        json.Number("leastTotal", bounds.LeastTotal);
        json.Number("mostTotal", bounds.MostTotal);
        json.EndObject();
    }

    private static void WriteBest(JsonLayout json, Problem problem, BestLeftover? best)
    {
        if (best is null)
        {
            json.Text("best", null);
            return;
        }

        json.StartObject("best", inline: true);
        PlanJson.WriteCost(json, problem, best.LeaderCost);
        json.Numbers("leftover", best.Leftover);
        json.EndObject();
    }

    private static void WritePiece(JsonLayout json, Problem problem, Piece piece)
    {
        WriteFormulas(json, "where", piece.Where);
        PlanJson.WriteEach(json, "shipments", piece.Shipments, shipment =>
        {
            PlanJson.WriteLane(json, problem.Sources[shipment.Source], problem.Destinations[shipment.Destination]);
            WriteFormula(json, "quantity", shipment.Quantity);
        });
        PlanJson.WriteEach(json, "unmet", piece.Unmet, shortfall =>
        {
            json.Text("to", problem.Destinations[shortfall.Destination].Name);
            WriteFormula(json, "quantity", shortfall.Quantity);
        });
        WriteFormula(json, "leaderCost", piece.LeaderCost);
    }

    private static void WriteFormulas(JsonLayout json, string key, IReadOnlyList<Formula> formulas)
    {
        json.StartArray(key, inline: true);
        foreach (Formula formula in formulas)
        {
            WriteFormula(json, null, formula);
        }

        json.EndArray();
    }

    private static void WriteFormula(JsonLayout json, string? key, Formula? formula)
    {
        if (formula is null)
        {
            json.Text(key, null);
        }
        else
        {
            json.Numbers(key, [formula.Constant, .. formula.Coefficients]);
        }
    }
}
