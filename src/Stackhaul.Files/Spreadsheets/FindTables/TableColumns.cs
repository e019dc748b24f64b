using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>Works out, from a header row, which column holds a table's names and how far the table reaches to either side.</summary>
internal sealed class TableColumns
{
    private const int WidestGap = 3;

    private readonly HeaderRow header;
    private bool pastMargin;

    /// <param name="header">The row of headings.</param>
    /// <param name="neighbour">The table to the left, whose names a block of shipments may share.</param>
    public TableColumns(HeaderRow header, Table? neighbour)
    {
        this.header = header;
        Axis = new Axis(header.Grid, isRows: false, header.Row);
        SharesNames = neighbour is { Rows.Places: [_, ..] } && header.FirstBelow(header.First - 1).IsEmpty
            && neighbour.Columns.Places.Count > 1
            && neighbour.Columns.Places.Index().All(place => header[header.First + place.Index].Name == place.Item.Name);
        Names = SharesNames ? neighbour!.Rows.Heading(neighbour.Rows.Places[0]).Column : FindNames();
        Left = SharesNames ? header.First : Math.Min(Names, header.First);
        Right = header.First - 1;
        if (!SharesNames && header.IsFree(Left - 1) && header.FirstBelow(Left - 1).IsFigure && (Heading(Left - 1).IsEmpty || Heading(Left - 1).Word.IsAmount()))
        {
            Axis.Margins.Add(Line.Of(--Left, Heading(Left)));
        }

        bool open = AddRun(header.First);
        while (open && NextRun() is int next)
        {
            AddUnheaded(next, asPlaces: !Heading(next).Word.IsMargin() && !header.HoldsSigns(next - 1));
            open = AddRun(next);
        }

        int end = Right + 1;
        while (end <= Right + WidestGap && header.IsFree(end) && header[end].IsEmpty && (header.HoldsFigures(end) || header.HoldsSigns(end)))
        {
            end++;
        }

        AddUnheaded(end, asPlaces: false);
    }

    public Axis Axis { get; }

    /// <summary>The column of names.</summary>
    public int Names { get; }

    public bool SharesNames { get; }

    public int Left { get; private set; }

    public int Right { get; private set; }

    private int FindNames()
    {
        (int first, int before) = (header.First, header.First - 1);
        bool namesBefore = header.IsFree(before) && !header.FirstBelow(before).IsEmpty && !IsBand(before);
        bool IsTextCaption(int column) => header[column].Word.IsPlace() && header.HoldsText(column);

        // After an amount, a second column of names belongs to the next list.
        foreach (int column in header.Columns.TakeWhile(column => !header[column].Word.IsAmount()).Where(IsTextCaption))
        {
            return column;
        }

        if (namesBefore && header.HoldsText(before))
        {
            return before;
        }

        if (header.HoldsText(first) || (header[first].IsText && !header[first].Word.IsMargin() && header[first + 1].IsFigure))
        {
            return first;
        }

        if (namesBefore || header[first].Word.IsCaption())
        {
            return namesBefore ? before : first;
        }

        // The names come later, as in "Capacity, Plant", or stand beyond an empty column.
        return header.Columns.Where(column => header[column].Word.IsPlace()).Concat(header.Columns.Where(header.HoldsText))
            .Concat(header.IsFree(before - 1) && header.HoldsText(before - 1) && !IsBand(before - 1) ? [before - 1] : []).Append(first).First();
    }

    /// <summary>Whether a column holds just a word such as "Sources" beside the names.</summary>
    private bool IsBand(int column) =>
        header.FirstBelow(column).IsText && header.SecondBelow(column).IsEmpty && !header.SecondBelow(column + 1).IsEmpty
        && (header.HoldsText(column + 1) || header[column + 1].Word.IsCaption() || (header[column + 1].IsText && header[column + 2].IsFigure));

    /// <summary>A column's heading. "Supply" often stands a row higher, level with a band over the other headings.</summary>
    private Cell Heading(int column) =>
        header[column].IsEmpty && header.Grid[header.Row - 1, column] is var above && above.Word.IsMargin() && header.HoldsFigures(column) ? above : header[column];

    /// <summary>Adds the headed columns from here on; false if another list starts among them.</summary>
    private bool AddRun(int first)
    {
        for (int column = first; header.IsFree(column) && !Heading(column).IsEmpty; Right = column++)
        {
            Cell heading = Heading(column);
            if (column == Names)
            {
                continue;
            }

            if (Axis.Margins.Count > 0 && StartsAnotherBlock(column))
            {
                return false;
            }

            if (header.HoldsSigns(column) || heading.Word.IsMargin() || Axis.HasSignAt(column - 1))
            {
                Axis.Margins.Add(header.HoldsSigns(column) ? Line.Of(column, heading) with { Word = Word.Sign } : Line.Margin(column, heading));
                pastMargin |= column > Names && Axis.Places.Exists(place => place.Standing == Standing.Firm);
            }
            else
            {
                Axis.Places.Add(Line.Of(
                    column,
                    heading,
                    pastMargin || (column < Names && Names < header.Last) ? Standing.Outer
                    : heading.Word == Word.Quantity || header.HoldsText(column) || header.HoldsSigns(column + 1) ? Standing.Doubtful
                    : Standing.Firm));
            }
        }

        return true;
    }

    private bool StartsAnotherBlock(int column) =>
        column > Names && header[column].Word.IsCaption() && header.HoldsFigures(column + 1)
        && (header[column + 1].Word.IsAmount() ? header[column].Word.IsPlace() && Axis.Margins.Exists(margin => margin.Word.IsAmount())
            : header.HoldsText(column) && (header[column].Word.IsLaneFigure() || Repeats(column + 1)));

    /// <summary>The next heading past a gap, if it belongs to this table.</summary>
    private int? NextRun()
    {
        (int next, bool figures, bool signs) = (Right + 1, false, false);
        for (; Heading(next).IsEmpty; next++)
        {
            if (next > Right + WidestGap || !header.IsFree(next) || header.HoldsText(next))
            {
                return null;
            }

            (figures, signs) = (figures || header.HoldsFigures(next), signs || header.HoldsSigns(next));
        }

        Word word = Heading(next).Word;
        bool hasAmounts = Axis.Margins.Exists(margin => margin.Word.IsAmount());
        bool joins = word.IsMargin() || header.HoldsSigns(next - 1)
            ? (signs || !hasAmounts || !(figures || word.IsAmount())) && !header[next + 1].Word.IsPlace() && (header[next + 1].IsEmpty || !header[next + 2].Word.IsPlace())
            : !hasAmounts && !pastMargin && !word.IsCaption() && header.HoldsFigures(next) && !Repeats(next) && !Repeats(next + 1)
                && (!figures || (next == Right + 2 && header.HoldsText(Names)));
        return joins && header.IsFree(next) && !header.HoldsText(next) && !HasOwnNames(next) ? next : null;
    }

    private bool HasOwnNames(int first) => Enumerable.Range(first, header.Grid.Columns - first).TakeWhile(column => !header[column].IsEmpty)
        .Any(column => header[column].Word.IsPlace() && header.HoldsText(column));

    private bool Repeats(int column) => Axis.Places.Count > 0 && Axis.Places[0].Name == header[column].Name;

    private void AddUnheaded(int end, bool asPlaces)
    {
        for (int column = Right + 1; column < end; Right = column++)
        {
            if (header.HoldsSigns(column) || header.HoldsFigures(column))
            {
                (asPlaces ? Axis.Places : Axis.Margins).Add(new Line(column, "", header.HoldsSigns(column) ? Word.Sign : Word.None));
            }
        }
    }
}
