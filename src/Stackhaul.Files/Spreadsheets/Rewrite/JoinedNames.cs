using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Rewrite;

/// <summary>Finds the names of listed places inside longer cells. It changes the grids themselves, so each rule applies once.</summary>
internal sealed class JoinedNames
{
    private static readonly string[] Joints = ["->", "→", " to ", "-", "–", "_"];

    private readonly Cell[] texts;
    private readonly NameIndex names;

    public JoinedNames(List<Grid> grids)
    {
        texts = [.. grids.SelectMany(grid => grid.AllCells()).Where(cell => cell.IsText)];
        names = new NameIndex(texts.Where(cell => cell.Word == Word.None && cell.Beside(1).IsFigure).Select(cell => cell.Text));
    }

    /// <summary>Cuts headings such as "Cost to Ash" and "cost_Birch" to the names; false if no row has two.</summary>
    public bool CutCostHeadings()
    {
        var cuts = texts.Where(cell => cell.Parts.Has(Part.Cost) && cell.Below.IsEntry)
            .SelectMany(cell => NamesAfterCost(cell.Text).Take(1).Select(name => (Heading: cell, Name: name)))
            .GroupBy(cut => (cut.Heading.Grid, cut.Heading.Row)).Where(row => row.Count() > 1).SelectMany(row => row).ToList();
        cuts.ForEach(cut => Write(cut.Heading, cut.Name));
        return cuts.Count > 0;
    }

    // Takes such a list out of its grid, and returns it with a column for each end:
    //   Route        | Cost
    //   North -> Ash | 3
    public Grid? TakeRoutes()
    {
        Cell[] corners = [.. texts.Where(cell => cell.Parts.Has(Part.Lane) && cell.Beside(1).Word is Word.Cost or Word.Profit)];
        if (corners is not [var corner] || !corner.Beside(2).IsEmpty)
        {
            return null;
        }

        Cell[] routes = [.. Enumerable.Range(corner.Row + 1, corner.Grid.Rows).Select(row => corner.Grid[row, corner.Column])
            .TakeWhile(cell => !cell.IsEmpty)];
        var ends = Array.ConvertAll(routes, route => EndsOf(route.Text).Distinct().ToArray());
        if (routes.Length == 0 || !ends.All(ways => ways.Length == 1) || !routes.All(route => route.Beside(1).IsEntry))
        {
            return null;
        }

        var table = new RewrittenTable([corner.Grid], "a list of lanes with both names in one cell");
        table.AddLanes(corner.Beside(1).Text, routes.Select((route, at) => (ends[at][0].From, ends[at][0].To, route.Beside(1))));
        foreach (Cell cell in routes.Append(corner).SelectMany(cell => (Cell[])[cell, cell.Beside(1)]))
        {
            Write(cell, "");
        }

        return table.Grid;
    }

    private static void Write(Cell cell, string text) => cell.Grid.Replace(cell.Row, cell.Column, cell.Grid.Store.OfText(text));

    private static bool IsPlainCost(string words) => Vocabulary.Of(words) == Word.Cost && !Vocabulary.Mentions(words, Part.Making);

    private IEnumerable<string> NamesAfterCost(string heading) => Enumerable.Range(0, heading.Length)
        .Where(at => heading[at] is ' ' or '_' && IsPlainCost(heading[..at])).Select(at => heading[(at + 1)..])
        .Where(name => names.Find(name) >= 0);

    private IEnumerable<(string From, string To)> EndsOf(string route) =>
        from at in Enumerable.Range(0, route.Length)
        from joint in Joints
        where route.AsSpan(at).StartsWith(joint)
        let ends = (From: route[..at].Trim(), To: route[(at + joint.Length)..].Trim())
        where names.Find(ends.From) >= 0 && names.Find(ends.To) >= 0
        select ends;
}
