using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>Figures that nothing has accounted for.</summary>
/// <param name="Grid">Their grid.</param>
/// <param name="Area">Where they are.</param>
/// <param name="Headings">The words that stand over them or beside them, the most telling first.</param>
internal sealed record Unread(Grid Grid, Area Area, string[] Headings)
{
    /// <summary>"row" or "column", if they are one of a block that was read.</summary>
    public string? Noun { get; init; }

    /// <summary>The names that they are listed under.</summary>
    public IEnumerable<string> Names { get; init; } = [];

    public string Place => Grid.PlaceOf(Area);
}

/// <summary>
/// Gathers a sheet's unread figures as a person would name them: whole blocks, then lines of blocks, then loose cells.
/// </summary>
internal sealed class UnreadFigures(SheetLayout sheet, Ledger ledger)
{
    private readonly Grid grid = sheet.Grid;
    private readonly List<Unread> found = [];

    /// <summary>
    /// The lines of one block that have been dealt with. Entering them at once would make those across them look read.
    /// </summary>
    private readonly List<Area> lines = [];

    public List<Unread> Find()
    {
        sheet.LaneLists.ForEach(InList);
        sheet.Tables.ForEach(InTable);
        FindLoose();
        return found;
    }

    private IEnumerable<Cell> FiguresIn(Area area) => grid.CellsIn(area).Where(cell => cell.IsFigure);

    private bool IsRead(Area area) => grid.CellsIn(area).Any(cell => cell.IsEntry && ledger.Has(cell));

    private void InList(LaneList list)
    {
        IEnumerable<string> names = list.NamesIn(list.From).Concat(list.NamesIn(list.To));
        if (!list.Columns.Exists(column => IsRead(list.AreaOf(column))))
        {
            InUnreadBlock(list.Area, [.. list.Columns.Select(column => column.Name), .. list.Titles.Select(title => title.Text)],
                names);
            return;
        }

        ledger.Enter(grid, list.Area with { Left = list.From, Right = list.From });
        ledger.Enter(grid, list.Area with { Left = list.To, Right = list.To });
        list.Columns.ForEach(column => InLine(list.AreaOf(column), column, "column", names));
        if (list.Area.Left == 1 && new Line(0, "", Word.None) is var rowNumbers && grid[list.Header, 0].IsEmpty)
        {
            InLine(list.AreaOf(rowNumbers), rowNumbers, "column", names);
        }

        EnterLines();
    }

    private void InTable(Table table)
    {
        IEnumerable<string> NamesOf(Axis axis) => axis.Places.Select(line => line.Name);
        if (!IsRead(table.Area))
        {
            IEnumerable<string> lines = table.Columns.Lines.Concat(table.Rows.Margins).Select(line => line.Name);
            string[] titles = [.. table.Titles.Where(title => title.IsText && !title.Word.IsPlace() && title.Word != Word.Name)
                .Take(1).Select(title => title.Text)];
            bool isPlan = table.Role == Word.Quantity && table.HasMargin(Word.Total)
                && !table.Columns.Lines.Any(line => line.Word.IsDetail());
            InUnreadBlock(table.Area, [.. titles, .. lines], NamesOf(table.Rows).Concat(NamesOf(table.Columns)), isPlan);
            return;
        }

        foreach (Axis axis in (Axis[])[table.Columns, table.Rows])
        {
            Axis across = table.Across(axis);
            foreach (Line line in axis.Places)
            {
                ledger.Enter(axis.Heading(line));
            }

            // Where two margins meet stands a grand total.
            foreach (Cell corner in axis.Margins.Where(DerivedFigures.IsAddedUp).SelectMany(
                line => across.Margins.Where(DerivedFigures.IsAddedUp).Select(other => axis[line, other.At])))
            {
                ledger.Enter(corner);
            }
        }

        // A note under a list is named by its own label, before the column that it stands in.
        IEnumerable<(Axis, Line)> notes = table.Rows.Places.Where(row => row.Standing == Standing.Doubtful)
            .Select(row => (table.Rows, row));
        static IEnumerable<(Axis, Line)> LinesOf(Axis axis) => axis.Lines.Select(line => (axis, line));
        foreach ((Axis axis, Line line) in notes.Concat(LinesOf(table.Columns)).Concat(LinesOf(table.Rows)))
        {
            Axis across = table.Across(axis);
            if (across.Places is [var first, ..] && Area.Between(axis[line, first.At], axis[line, across.Places[^1].At]) is var area)
            {
                InLine(area, line, axis.Noun, NamesOf(across));
            }
        }

        EnterLines();
    }

    private void InUnreadBlock(Area area, string[] headings, IEnumerable<string> names, bool isPlan = false)
    {
        // A title and a note far below it can pass for a table. One figure is better known by its label.
        if (!FiguresIn(area).Skip(1).Any() && !Array.Exists(headings, heading => Vocabulary.Of(heading).IsFollowers()))
        {
            return;
        }

        bool mayBeInput = Array.Exists(headings, DerivedFigures.MayBeInput);
        if (!isPlan && FiguresIn(area).Any(cell => mayBeInput || !DerivedFigures.IsLoose(DerivedFigures.LabelOf(cell), [cell])))
        {
            found.Add(new Unread(grid, area, headings) { Names = names });
        }

        ledger.Enter(grid, area);
    }

    /// <summary>A line that is read in part leaves the rest to be found as loose cells.</summary>
    private void InLine(Area area, Line line, string noun, IEnumerable<string> names)
    {
        // A column of yes and no counts as one of figures.
        IEnumerable<Cell> figures = grid.CellsIn(area).Where(cell => cell.IsFigure || (cell.IsText && CellText.SaysNo(cell.Text)))
            .Where(cell => !lines.Exists(other => other.Contains(cell)));
        if (IsRead(area) || !figures.Any())
        {
            return;
        }

        if (!DerivedFigures.IsLine(line, figures))
        {
            string heading = line.Name.Length > 0
                ? line.Name
                : grid.CellsIn(area).Where(cell => cell.IsText).Select(cell => cell.Text).FirstOrDefault("");
            var span = Area.Between(figures.First(), figures.Last());
            found.Add(new Unread(grid, span, [heading]) { Noun = line.Name.Length > 0 ? noun : null, Names = names });
        }

        lines.Add(area);
    }

    private void EnterLines()
    {
        lines.ForEach(area => ledger.Enter(grid, area));
        lines.Clear();
    }

    /// <summary>Figures side by side, and the rows of them below that have no label of their own, are named together.</summary>
    private void FindLoose()
    {
        int firstLoose = found.Count;
        foreach (Cell cell in ledger.Missing(grid).Where(cell => cell.IsFigure))
        {
            Cell last = cell;
            while (last.Beside(1) is { IsFigure: true } next && !ledger.Has(next))
            {
                last = next;
            }

            (Area run, Cell label) = (Area.Between(cell, last), DerivedFigures.LabelOf(cell));
            bool isDerived = DerivedFigures.IsLoose(label, FiguresIn(run));
            ledger.Enter(grid, run);
            if (isDerived)
            {
                continue;
            }

            if (found.Count > firstLoose && found[^1].Area is var above && label.Row != cell.Row
                && above.Overlaps(run with { Top = run.Top - 1 }))
            {
                Area both = above with
                {
                    Left = Math.Min(above.Left, run.Left),
                    Bottom = run.Bottom,
                    Right = Math.Max(above.Right, run.Right)
                };
                found[^1] = found[^1] with { Area = both };
            }
            else
            {
                found.Add(new Unread(grid, run, [label.Text]));
            }
        }
    }
}
