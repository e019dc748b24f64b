using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>Finds the lists of places that lack what a table has: headings over the figures, or any figures at all.</summary>
internal static class SmallLists
{
    // A Solver's constraint has the amount last: a name, what the plan uses, a sign, the amount.
    //   Supply                   Supply
    //   North | 80      or       North | 60 | <= | 80
    public static Table? Down(HeaderRow header)
    {
        (Grid grid, int first) = (header.Grid, header.First);
        bool hasSigns = header[first + 2].Word == Word.Sign;
        int figures = first + (hasSigns ? 3 : 1);
        bool IsName(Cell cell) => !cell.IsEmpty && !cell.Word.IsMargin() && !cell.Word.IsReserved();
        bool IsEntry(int row) => IsName(grid[row, first]) && !grid[row, figures].IsEmpty;
        bool opensWithEntry = header.Last == figures && header[figures].IsFigure && IsEntry(header.Row);
        if (!opensWithEntry || header[first].Word.IsCaption() || header.HoldsFigures(first - 1)
            || TitleLine(header, figures) is not { } line)
        {
            return null;
        }

        (Axis rows, Axis columns) = (new Axis(grid, isRows: true, first), new Axis(grid, isRows: false, header.Row - 1));
        columns.Margins.AddRange(hasSigns ? [new Line(figures - 1, "", Word.Sign), line] : [line]);
        bool IsGapInside(int row) => grid[row, first].IsEmpty && IsEntry(row + 1) && grid[row + 1, figures].IsFigure;
        for (int row = header.Row; IsEntry(row) || IsGapInside(row); row++)
        {
            if (IsEntry(row))
            {
                rows.Places.Add(Line.Of(row, grid[row, first]));
            }
        }

        return new Table(rows, columns, new Area(header.Row, first, rows.Places[^1].At, figures));
    }

    //   Demand
    //   No. | 1  | 2
    //       | 60 | 90
    public static Table? Across(HeaderRow header)
    {
        (Grid grid, int below) = (header.Grid, header.Row + 1);
        int first = header.First + (grid[below, header.First].IsEmpty ? 1 : 0);
        IEnumerable<Cell> names = header.Columns.Where(column => column >= first).Select(column => header[column]);
        bool isPairOfRows = header.Last > first && grid[below, first - 1].IsEmpty && grid[below, header.Last + 1].IsEmpty
            && names.All(name => name.Below.IsFigure && name.Below.Below.IsEmpty && !name.Word.IsMargin() && !name.Word.IsLaneFigure());
        if (!isPairOfRows || TitleLine(header, below) is not { } line)
        {
            return null;
        }

        (Axis rows, Axis columns) = (new Axis(grid, isRows: true, first - 1), new Axis(grid, isRows: false, header.Row));
        rows.Margins.Add(line);
        columns.Places.AddRange(names.Select(name => Line.Of(name.Column, name)));
        return new Table(rows, columns, new Area(header.Row, header.First, below, header.Last));
    }

    //   Customer | Served by
    //   Ash      | Own fleet
    public static Table? OfParties(HeaderRow header)
    {
        (Grid grid, int names) = (header.Grid, header.First);
        if (header.Last - names is not (1 or 2)
            || !header.Columns.Skip(1).All(column => header[column].Word is Word.ServedBy or Word.Carrier)
            || header.Columns.Skip(1).Any(column => header[column].Below.IsEntry))
        {
            return null;
        }

        (Axis rows, Axis columns) = (new Axis(grid, isRows: true, names), new Axis(grid, isRows: false, header.Row));
        columns.Margins.AddRange(header.Columns.Skip(1).Select(column => Line.Of(column, header[column])));
        for (Cell name = header[names].Below; !name.IsEmpty && !name.Beside(1).IsFigure; name = name.Below)
        {
            rows.Places.Add(Line.Of(name.Row, name));
        }

        return rows.Places is [.., var last] ? new Table(rows, columns, new Area(header.Row, names, last.At, header.Last)) : null;
    }

    /// <summary>The line of figures, under the heading that a title, or the name of the sheet or file, gives it.</summary>
    private static Line? TitleLine(HeaderRow header, int at)
    {
        Cell[] titles = [.. header.TitlesAbove(header.Row, header.First, header.Last)];
        if (titles is [var nearest, ..] && nearest.Word.IsDetail() && nearest.Parts.Has(Part.Making | Part.Revenue | Part.Fixed))
        {
            return Line.Of(at, nearest);
        }

        Word side = titles.Select(title => title.Word).Append(header.Grid.Word)
            .FirstOrDefault(word => word is Word.Supply or Word.Demand);
        return side == Word.None ? null : new Line(at, "", side);
    }
}
