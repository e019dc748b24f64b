using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.SolverModel;

/// <summary>
/// Decides which way the goods go. The mathematics is the same both ways, so this changes no cost, only which places are called
/// sources. Each rule votes for the present direction or against it, and the first that is not undecided settles it.
/// </summary>
internal static class Direction
{
    public static void Settle(List<Node> part, SourceLayout? sourcesIn)
    {
        int rows = part.Sum(ByRows);
        Func<int>[] rules =
        [
            () => ByListedEnds(part),
            () => part.Sum(ByHeading),
            () => sourcesIn switch { SourceLayout.Rows => rows, SourceLayout.Columns => -rows, _ => 0 },
            () => part.Sum(ByRelation),
            () => rows,
            () => part[0].Side,
        ];
        if (rules.Select(rule => rule()).FirstOrDefault(vote => vote != 0) < 0)
        {
            part.ForEach(node => node.Turn());
        }
    }

    /// <summary>In a list of lanes, a changing cell's row names both ends, and the sender first.</summary>
    private static int ByListedEnds(List<Node> part)
    {
        const int sample = 50;
        List<Arc> arcs = [.. part.SelectMany(node => node.Arcs(1)).Where(arc => arc is { Variable: not null, To: not null }).Take(sample)];
        static int Vote(Arc arc) =>
            Position(arc.From!.Name, arc.Cell) is { } from && Position(arc.To!.Name, arc.Cell) is { } to ? to.CompareTo(from) : 0;
        int votes = arcs.Sum(Vote);
        return 2 * Math.Abs(votes) > arcs.Count ? votes : 0;
    }

    /// <summary>Where a name first stands before a cell in its row: in a cell of its own, or in one such as "Denver - Miami".</summary>
    private static (int Column, int Letter)? Position(string name, Cell cell) => Enumerable.Range(0, cell.Column)
        .Select(column => cell.Grid[cell.Row, column].Shown)
        .Select(label => (label.Column, Letter: IndexIn(label, name)))
        .Where(found => found.Letter >= 0).Cast<(int, int)?>().FirstOrDefault();

    private static int IndexIn(Cell label, string name) =>
        label.IsText ? label.Text.IndexOf(name, StringComparison.OrdinalIgnoreCase) : label.Text == name ? 0 : -1;

    /// <summary>The amounts are headed Supply or Demand.</summary>
    private static int ByHeading(Node node) => node.Origin!.AmountCell is not { } amount ? 0 : node.Side * Labels.Around(amount)
        .Sum(label => Vocabulary.Suggested(label.Text) switch { Word.Supply => 1, Word.Demand => -1, _ => 0 });

    /// <summary>A source has a most, and a destination a least.</summary>
    private static int ByRelation(Node node) =>
        node.Side * node.Origin!.Relation switch { Relation.AtMost => 1, Relation.AtLeast => -1, _ => 0 };

    /// <summary>A source's shipments lie along a row.</summary>
    private static int ByRows(Node node) =>
        ((int[])[1, -1]).Sum(sign => node.Arcs(sign).Skip(1).Any() && Labels.LieInARow(node.Arcs(sign)) ? sign : 0);
}
