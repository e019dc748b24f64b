using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Text;

/// <summary>A list of regions, laid out as the paper's worked examples are.</summary>
internal sealed class RegionMapText(Terminal terminal, RegionsAnswer answer)
{
    // Past these numbers of shipments, the pieces are left out; and then the regions' own formulas too.
    private const int MostPieceLines = 1_000;
    private const int MostRegionLines = 2_000;

    private readonly RegionMap map = answer.Map;
    private readonly Terms terms = answer.Terms;
    private readonly FormulaLines formulas = new(terminal, answer.Problem, answer.Map.Bounds);

    public void Write(bool all)
    {
        if (map.Regions.Count == 0)
        {
            return;
        }

        bool withPieces = all || map.Regions.Sum(region => region.Pieces.Sum(piece => (long)piece.Shipments.Count)) <= MostPieceLines;
        terminal.Line();
        formulas.WriteKey();
        if (all || map.Regions.Sum(region => (long)region.Pieces[0].Shipments.Count) <= MostRegionLines)
        {
            foreach ((int index, Region region) in map.Regions.Index())
            {
                WriteRegion(index + 1, region, withPieces);
            }
        }
        else
        {
            WriteTable();
        }

        if (!withPieces)
        {
            terminal.Line();
            terminal.Line("For the formulas of every piece, add --all or --json; for one, use --at.");
        }

        if (answer.Best is { } best)
        {
            terminal.Line();
            terminal.Line($"The best leftover: {formulas.Leftover(best.Best.Leftover)}");
        }
    }

    private void WriteTable()
    {
        TextTable table = new TextTable("rrr").Row("Region", "Pieces", $"Best {terms.Noun}");
        foreach ((int index, Region region) in map.Regions.Index())
        {
            table.Row(Format.Number(index + 1), Format.Number(region.Pieces.Count), terms.Shown(region.Best.LeaderCost).ToString());
        }

        terminal.Line();
        table.Write(terminal);
    }

    private void WriteRegion(int number, Region region, bool withPieces)
    {
        terminal.Line();
        terminal.Line($"Region {number}: {ConditionsOf(region)}");
        if (region.FollowerObjective is { } objective)
        {
            terminal.Line("  " + formulas.Objective(objective));
        }

        bool oneReply = region.Pieces.All(piece => Reply(piece).SequenceEqual(Reply(region.Pieces[0])));
        if (oneReply)
        {
            formulas.WriteShipments("  ", region.Pieces[0], Party.Follower);
        }

        for (int index = 0; withPieces && index < region.Pieces.Count; index++)
        {
            // Pieces that differ only in what holds a time follower back share their formulas.
            Piece piece = region.Pieces[index];
            bool SharesWith(int other) => other >= 0 && other < region.Pieces.Count && region.Pieces[other].LeaderCost == piece.LeaderCost;
            terminal.Line($"  {(SharesWith(index - 1) ? "or piece" : "Piece")} {number}.{index + 1}: {formulas.All(piece.Where)}");
            if (SharesWith(index + 1))
            {
                continue;
            }

            if (!oneReply)
            {
                formulas.WriteShipments("    ", piece, Party.Follower);
            }

            formulas.WriteShipments("    ", piece, Party.Leader);
            terminal.Line("    " + formulas.Total(piece));
        }

        string pieces = withPieces ? "" : $" of its {Wording.Count(region.Pieces.Count, "piece")}";
        terminal.Line($"  Best{pieces}: {terms.Total(region.Best.LeaderCost)}, at {formulas.Leftover(region.Best.Leftover)}");
    }

    private string ConditionsOf(Region region)
    {
        if (region.WhereAny.Count < 2)
        {
            return formulas.All([.. region.Where, .. region.WhereAny]);
        }

        string any = string.Join("  or  ", region.WhereAny.Select(condition => formulas.All([condition])));
        return region.Where.Count == 0 ? any : $"{formulas.All(region.Where)},  and either  {any}";
    }

    /// <summary>The formulas of a piece's reply. Pieces with one reply share these very objects.</summary>
    private IEnumerable<Formula> Reply(Piece piece) =>
        piece.Shipments.Where(lane => IsFollowers(lane.Destination)).Select(lane => lane.Quantity)
            .Concat(piece.Unmet.Where(lack => IsFollowers(lack.Destination)).Select(lack => lack.Quantity));

    private bool IsFollowers(int destination) => map.Problem.Destinations[destination].ServedBy == Party.Follower;
}
