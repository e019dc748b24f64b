using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Text;

/// <summary>The answer of regions --at.</summary>
internal static class RegionPointText
{
    private const int MostShipments = 60;

    public static void Write(Terminal terminal, RegionPoint point, bool all)
    {
        terminal.Line();
        if (point.Plan is not { } plan)
        {
            terminal.Paragraph("No plan with this leftover can meet every demand: " + point.Infeasibility!.Reason);
            return;
        }

        terminal.Line($"At this leftover you pay {Format.Number(plan.LeaderCost)}.");
        var tables = new PlanText(terminal, point.Problem, all);
        tables.Write(plan);
        terminal.Line();
        bool withFormulas = all || !(point.Piece?.Shipments.Count > MostShipments);
        if (point.Piece is not { } piece)
        {
            terminal.Line("With so many sources, the formulas of its region are too large to give.");
        }
        else if (withFormulas)
        {
            WritePiece(terminal, point, piece);
        }
        else
        {
            terminal.Line($"It lies in a piece with {Wording.Count(piece.Where.Count, "condition")} and {Wording.Count(piece.Shipments.Count, "formula")}.");
        }

        if (tables.Shortened || !withFormulas)
        {
            terminal.Line("For the whole plan and every formula, add --all or --json.");
        }
    }

    private static void WritePiece(Terminal terminal, RegionPoint point, Piece piece)
    {
        var formulas = new FormulaLines(terminal, point.Problem, point.Bounds);
        formulas.WriteKey();
        terminal.Line();
        terminal.Line($"Its piece of the region: {formulas.All(piece.Where)}");
        if (point.FollowerObjective is { } objective)
        {
            terminal.Line("  " + formulas.Objective(objective));
        }

        formulas.WriteShipments("  ", piece, Party.Follower);
        formulas.WriteShipments("  ", piece, Party.Leader);
        terminal.Line($"  You pay: {formulas.Of(piece.LeaderCost)}");
    }
}
