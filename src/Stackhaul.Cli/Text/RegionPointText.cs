using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Text;

/// <summary>The formulas that hold around one leftover.</summary>
internal static class RegionPointText
{
    private const int MostShipments = 60;

    public static void Write(Terminal terminal, LeftoverAnswer answer, bool all)
    {
        terminal.Line();
        if (answer.Point.Piece is not { } piece)
        {
            terminal.Line("With so many sources, the formulas of its region are too large to give.");
        }
        else if (all || piece.Shipments.Count <= MostShipments)
        {
            WritePiece(terminal, answer.Point, piece);
        }
        else
        {
            string size = $"{Wording.Count(piece.Where.Count, "condition")} and {Wording.Count(piece.Shipments.Count, "formula")}";
            terminal.Paragraph($"It lies in a piece with {size}. To see them, add --all.");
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
        terminal.Line("  " + formulas.Total(piece));
    }
}
