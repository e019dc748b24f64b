using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Rewrite;

/// <summary>Layouts that squeeze a whole problem under one row of headings, so that a program can load it as one frame.</summary>
internal static class DataFrames
{
    // The demands run down their column, in the order of the columns of costs:
    //   Source | Ash | Birch | Supply | Demand
    //   North  | 3   | 5     | 80     | 60
    //   South  | 1   | 2     | 70     | 90
    public static Grid? WithDemandsDown(Grid grid)
    {
        Cell[] header = [.. FigureLines.Filled(grid, 0)];
        int left = grid[1, 0].IsText ? 1 : 0;
        Cell[] names = [.. header.Where(cell => cell.Column >= left && !cell.Word.IsAmount())];
        Cell[] Down(Word side) => header.Where(cell => cell.Word == side).ToArray() is [var heading]
            ? [.. Enumerable.Range(1, grid.Rows).Select(row => grid[row, heading.Column]).TakeWhile(cell => cell.IsFigure)]
            : [];
        (Cell[] supplies, Cell[] demands) = (Down(Word.Supply), Down(Word.Demand));
        if (supplies.Length < 2 || names.Length < 2 || demands.Length != names.Length || !names.All(name => name.Word == Word.None)
            || grid.AllCells().Count(cell => cell.Row > 0 && cell.IsEntry) != (supplies.Length * (names.Length + 1)) + demands.Length)
        {
            return null;
        }

        FigureLine Row(Cell supply) => new(names.Length, names.Select(name => grid[supply.Row, name.Column]))
        {
            Label = left == 1 ? grid[supply.Row, 0].Name : "",
            Above = [.. names.Select(name => name.Name)],
        };
        var figures = new Arrangement(new(supplies.Length, supplies), new(demands.Length, demands), [.. supplies.Select(Row)]);
        var table = new RewrittenTable([grid], $"a table with {figures}");
        table.Grid.Details.Warnings.Add($"The demands at {grid.PlaceOf(Area.Between(demands[0], demands[^1]))} were given to the columns "
            + "of costs in order. To be sure, write them in a row under the costs.");
        return table.Of(figures, grid[0, 0].Text);
    }

    //   Type   | From  | To  | Value        or        From   | To     | Cost
    //   supply | North |     | 80                     North  | Supply | 80
    //   demand |       | Ash | 60                     Demand | Ash    | 60
    //   cost   | North | Ash | 3                      North  | Ash    | 3
    public static Grid? WithKindsOfRow(Grid grid)
    {
        Cell[] header = [.. FigureLines.Filled(grid, 0)];
        ILookup<Word, Cell[]> rows = Enumerable.Range(1, grid.Rows)
            .Select(row => FigureLines.Filled(grid, row).Where(cell => cell.Kind != CellKind.Closed).ToArray()).Where(row => row.Length > 0)
            .ToLookup(KindOf, row => Array.FindAll(row, cell => cell.Word is not (Word.Supply or Word.Demand or Word.Cost)));
        bool NamesSource(Cell name) => rows[Word.Supply].Any(row => row[0].Name == name.Name);
        if (rows.Count != 3 || rows.Contains(Word.None) || !rows[Word.Cost].All(lane => NamesSource(lane[0]))
            || header.Any(cell => cell.IsFigure
            || (cell.Word.IsLaneFigure() && cell.Word is not (Word.Cost or Word.Profit or Word.Quantity))))
        {
            return null;
        }

        var table = new RewrittenTable([grid], "a list in which each row says what it holds");
        table.AddList(Word.Supply, rows[Word.Supply].Select(row => (row[0].Name, row[1].Code)));
        table.AddList(Word.Demand, rows[Word.Demand].Select(row => (row[0].Name, row[1].Code)));
        table.AddLanes(header is [.., var last] ? last.Text : "", rows[Word.Cost].Select(row => (row[0].Name, row[1].Name, row[2])));
        return table.Grid;
    }

    private static Word KindOf(Cell[] row) => row switch
    {
        [{ Word: Word.Cost }, _, _, { IsFigure: true }] when IsName(row[1]) && IsName(row[2]) => Word.Cost,
        [var one, var other, { IsFigure: true }] when IsName(one) && IsName(other) => Word.Cost,
        [var one, var other, { IsFigure: true }] when IsName(one) != IsName(other) && (IsName(one) ? other : one).Word is var side
            && side is Word.Supply or Word.Demand => side,
        _ => Word.None,
    };

    private static bool IsName(Cell cell) => !cell.Word.IsMargin() && !cell.Word.IsReserved();
}
