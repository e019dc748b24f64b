using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>A run of filled cells that may head a block, with a sample of the rows below it to tell names from figures.</summary>
internal sealed class HeaderRow
{
    /// <summary>Empty rows change nothing, but this many end a table.</summary>
    public const int LongestGap = 50;

    /// <summary>Enough rows that one odd cell does not decide what a column holds.</summary>
    private const int SampleSize = 5;

    /// <summary>How far above a block its title may stand.</summary>
    private const int TitleRows = 4;

    private readonly List<int> sample = [];
    private readonly Claims claims;

    public HeaderRow(Grid grid, Claims claims, int row, int first, int last)
    {
        (Grid, this.claims, Row, First, Last) = (grid, claims, row, first, last);
        Body = row + (IsRowOfUnits(row + 1) ? 2 : 1);
        HasFiguresBelow = TakeSample() > 0;
    }

    public Grid Grid { get; }

    public int Row { get; }

    /// <summary>The first row below it, past any row of units.</summary>
    public int Body { get; }

    public int First { get; }

    public int Last { get; }

    public bool HasFiguresBelow { get; }

    public IEnumerable<int> Columns => Enumerable.Range(First, Last - First + 1);

    public Cell this[int column] => Grid[Row, column];

    /// <summary>Whether no other block has this column here.</summary>
    public bool IsFree(int column) => IsFree(Row, column);

    public bool IsFree(int row, int column) => column >= 0 && !claims.Has(row, column);

    /// <summary>The text just above a block, nearest first. Text with a figure beside it is a label, not a title.</summary>
    public IEnumerable<Cell> TitlesAbove(int top, int left, int right)
    {
        for (int row = top - 1; row >= Math.Max(0, top - TitleRows); row--)
        {
            for (int column = left; column <= right; column++)
            {
                if (Grid[row, column].IsText && IsFree(row, column) && !Grid[row, column + 1].IsFigure)
                {
                    yield return Grid[row, column];
                }
            }
        }
    }

    public Cell FirstBelow(int column) => Grid[sample.Count > 0 ? sample[0] : -1, column];

    public Cell SecondBelow(int column) => Grid[sample.Count > 1 ? sample[1] : -1, column];

    public bool HoldsFigures(int column) => sample.Exists(row => Grid[row, column].IsFigure);

    public bool HoldsSigns(int column) => FirstBelow(column).Word == Word.Sign;

    /// <summary>
    /// Whether a column is mostly words. "Demand" under numbered sources, or "Total cost" under signs, does not make it so.
    /// </summary>
    public bool HoldsText(int column)
    {
        (int names, int margins, int figures) = (0, 0, 0);
        foreach (int row in sample)
        {
            Cell cell = Grid[row, column];
            if (cell.IsFigure || cell.Word == Word.Sign)
            {
                figures++;
            }
            else if (cell.IsText)
            {
                _ = cell.Word.IsMargin() || cell.Word.IsCoordinate() ? margins++ : names++;
            }
        }

        return names > figures || (figures == 0 && margins > 0);
    }

    /// <summary>Samples the rows below until something else starts, and returns how many of them hold figures.</summary>
    private int TakeSample()
    {
        int withFigures = 0;
        for (int row = Body; row < Math.Min(Grid.Rows, Row + LongestGap) && withFigures < SampleSize; row++)
        {
            (bool filled, bool figures, bool texts) = Glance(row);
            bool onlyWords = texts && !figures;
            bool startsSomethingElse = filled ? withFigures > 0 && (onlyWords || IsCorner(Grid[row, First])) : withFigures > 1;
            if (startsSomethingElse)
            {
                break;
            }

            if (filled)
            {
                sample.Add(row);
                withFigures += figures ? 1 : 0;
            }

            if (onlyWords && sample.Count > SampleSize)
            {
                break;
            }
        }

        return withFigures;
    }

    /// <summary>A place may be called "Profit" or "Hub", so such a word starts a block only after a gap.</summary>
    private static bool IsCorner(Cell cell) =>
        cell.Word.IsReserved() || (cell.Word.IsCaption() && cell.Above.IsEmpty && cell.Beside(1).IsText);

    private (bool Filled, bool Figures, bool Texts) Glance(int row)
    {
        // A follower's table may have nothing but closed lanes.
        bool marksCount = this[First].Word.IsFollowers() || (this[First].Word.IsLimit() && this[First].Parts.Has(Part.Lane));
        (bool filled, bool figures, bool texts) = (IsFree(First - 1) && !Grid[row, First - 1].IsEmpty, false, false);
        for (int column = First; column <= Last; column++)
        {
            Cell cell = Grid[row, column];
            filled |= !cell.IsEmpty;
            figures |= cell.IsFigure || (marksCount && cell.Kind == CellKind.Closed);
            texts |= cell.IsText && column > First;
        }

        return (filled, figures, texts);
    }

    //   Plant | Ash   | Supply
    //         | ($/t) | [t]
    private bool IsRowOfUnits(int row)
    {
        for (int column = First - 1; column <= Last; column++)
        {
            if (Grid[row, column] is { IsEmpty: false } cell
                && (cell.IsFigure || cell.Text is not ("-" or ['(' or '[', .., ')' or ']'])))
            {
                return false;
            }
        }

        return true;
    }
}
