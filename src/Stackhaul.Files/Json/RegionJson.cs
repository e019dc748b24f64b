using Stackhaul.Files.Text;

namespace Stackhaul.Files.Json;

internal static class RegionJson
{
    public static void Write(RegionMap map, Stream stream)
    {
        using var json = new JsonLayout(stream);
        json.StartObject();
        if (map.Infeasibility is { } infeasibility)
        {
            json.Text("status", "infeasible");
            PlanJson.WriteInfeasibility(json, map.Problem, infeasibility);
        }

        WriteBest(json, map.Best);
        json.Boolean("complete", map.IsComplete);
        json.Text("stoppedBy", map.StoppedBy switch
        {
            null => null,
            RegionLimit.Regions => "regions",
            RegionLimit.Pieces => "pieces",
            RegionLimit.Work => "work",
            _ => "cancelled",
        });
        json.Text("ties", Plain.Word(map.Assumptions.Ties));
        WriteSpace(json, map.Problem, map.Bounds);
        json.StartArray("regions");
        foreach (Region region in map.Regions)
        {
            json.StartObject();
            WriteFormulas(json, "where", region.Where);
            WriteFormulas(json, "whereAny", region.WhereAny);
            WriteFormula(json, "followerObjective", region.FollowerObjective);
            WriteBest(json, region.Best);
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

    public static void Write(RegionPoint point, Stream stream)
    {
        using var json = new JsonLayout(stream);
        json.StartObject();
        PlanJson.WriteOutcome(json, point.Problem, point.Plan, point.Infeasibility);
        json.Text("ties", Plain.Word(point.Assumptions.Ties));
        PlanJson.WriteMembers(json, point.Problem, point.Plan);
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

    private static void WriteBest(JsonLayout json, BestLeftover? best)
    {
        if (best is null)
        {
            json.Text("best", null);
            return;
        }

        json.StartObject("best", inline: true);
        json.Number("leaderCost", best.LeaderCost);
        json.Numbers("leftover", best.Leftover);
        json.EndObject();
    }

    private static void WritePiece(JsonLayout json, Problem problem, Piece piece)
    {
        WriteFormulas(json, "where", piece.Where);
        json.StartArray("shipments");
        foreach (ShipmentFormula shipment in piece.Shipments)
        {
            json.StartObject(inline: true);
            json.Text("from", problem.Sources[shipment.Source].Name);
            json.Text("to", problem.Destinations[shipment.Destination].Name);
            WriteFormula(json, "quantity", shipment.Quantity);
            json.EndObject();
        }

        json.EndArray();
        json.StartArray("unmet");
        foreach (ShortfallFormula shortfall in piece.Unmet)
        {
            json.StartObject(inline: true);
            json.Text("to", problem.Destinations[shortfall.Destination].Name);
            WriteFormula(json, "quantity", shortfall.Quantity);
            json.EndObject();
        }

        json.EndArray();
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
