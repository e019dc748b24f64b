using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>Works out, from a header row, which column holds a table's names and how far the table reaches to either side.</summary>
internal sealed class TableColumns
{
    /// <summary>The most columns with no heading inside a table: a Solver sheet's totals, its signs and its amounts.</summary>
    private const int WidestGap = 3;

    private readonly HeaderRow header;
    private bool pastMargin;

    /// <param name="header">The row of headings.</param>
    /// <param name="neighbour">The table to the left, whose names a block of shipments may share.</param>
    public TableColumns(HeaderRow header, Table? neighbour)
    {
        this.header = header;
        Axis = new Axis(header.Grid, isRows: false, header.Row);
        SharesNames = neighbour is not null && RepeatsHeadingsOf(neighbour);
        Names = SharesNames ? neighbour!.Rows.NamesAt : FindNames();
        Left = SharesNames ? header.First : Math.Min(Names, header.First);
        Right = header.First - 1;
        if (!SharesNames && HasAmountsBeforeNames())
        {
            Left--;
            Axis.Margins.Add(Line.Of(Left, Heading(Left)));
        }

        bool open = AddRun(header.First);
        while (open && NextRun() is int next)
        {
            AddUnheaded(next, asPlaces: !Heading(next).Word.IsMargin() && !header.HoldsSigns(next - 1));
            open = AddRun(next);
        }

        AddUnheaded(EndOfUnheadedMargins(), asPlaces: false);
    }

    public Axis Axis { get; }

    /// <summary>The column of names.</summary>
    public int Names { get; }

    public bool SharesNames { get; }

    public int Left { get; private set; }

    public int Right { get; private set; }

    public bool HasAmounts => Axis.Margins.Exists(margin => margin.Word.IsAmount());

    //   Cost  | Ash | Birch |  | Ash | Birch
    //   North | 3   | 5     |  | 60  | 20
    private bool RepeatsHeadingsOf(Table neighbour) =>
        neighbour.Rows.Places.Count > 0 && neighbour.Columns.Places.Count > 1 && header.FirstBelow(header.First - 1).IsEmpty
        && neighbour.Columns.Places.Index().All(place => header[header.First + place.Index].Name == place.Item.Name);

    //      |       | Ash
    //   80 | North | 3
    private bool HasAmountsBeforeNames() =>
        header.IsFree(Left - 1) && header.FirstBelow(Left - 1).IsFigure
            && (Heading(Left - 1).IsEmpty || Heading(Left - 1).Word.IsAmount());

    private int FindNames()
    {
        // After an amount, a second column of names belongs to the next list.
        foreach (int column in header.Columns.TakeWhile(column => !header[column].Word.IsAmount()).Where(IsCaptionedNames))
        {
            return column;
        }

        (int first, int before) = (header.First, header.First - 1);
        bool filledBefore = header.IsFree(before) && !header.FirstBelow(before).IsEmpty && !IsBand(before);
        if (filledBefore && header.HoldsText(before))
        {
            return before;
        }

        // The first column may hold words such as Plant and Customer.
        if (header[first].Parts.Has(Part.Kind) && header.FirstBelow(first).Word != Word.None && header.HoldsText(first + 1))
        {
            return first + 1;
        }

        if (header.HoldsText(first) || IsCornerOfNumberedPlaces(first))
        {
            return first;
        }

        return filledBefore ? before : header[first].Word.IsCaption() ? first : FindNamesElsewhere();
    }

    /// <summary>The names come later, as in "Capacity, Plant", or stand beyond an empty column.</summary>
    private int FindNamesElsewhere()
    {
        int beyondGap = header.First - 2;
        bool standBeyondGap = header.IsFree(beyondGap) && header.HoldsText(beyondGap) && !IsBand(beyondGap);
        return header.Columns.Where(column => header[column].Word.IsPlace())
            .Concat(header.Columns.Where(header.HoldsText))
            .FirstOrDefault(standBeyondGap ? beyondGap : header.First);
    }

    private bool IsCaptionedNames(int column) => header[column].Word.IsPlace() && header.HoldsText(column);

    //   Mill | 1 | 2
    //   1    | 3 | 5
    private bool IsCornerOfNumberedPlaces(int column) =>
        header[column].IsText && !header[column].Word.IsMargin() && header[column + 1].IsFigure;

    //   Sources | North | 3
    //           | South | 1
    private bool IsBand(int column)
    {
        int next = column + 1;
        bool namesFollow = header.HoldsText(next) || header[next].Word.IsCaption()
            || (header[next].IsText && header[next + 1].IsFigure);
        return header.FirstBelow(column).IsText && header.SecondBelow(column).IsEmpty && !header.SecondBelow(next).IsEmpty
            && namesFollow;
    }

    /// <summary>A column's heading. "Supply" often stands a row higher, level with a band over the other headings.</summary>
    private Cell Heading(int column)
    {
        Cell above = header.Grid[header.Row - 1, column];
        return header[column].IsEmpty && above.Word.IsMargin() && header.HoldsFigures(column) ? above : header[column];
    }

    /// <summary>Adds the headed columns from here on; false if another block starts among them.</summary>
    private bool AddRun(int first)
    {
        for (int column = first; header.IsFree(column) && !Heading(column).IsEmpty; Right = column++)
        {
            if (column == Names)
            {
                continue;
            }

            if (Axis.Margins.Count > 0 && StartsAnotherBlock(column))
            {
                return false;
            }

            Add(column, Heading(column));
        }

        return true;
    }

    private void Add(int column, Cell heading)
    {
        if (header.HoldsSigns(column) || heading.Word.IsMargin() || Axis.HasSignAt(column - 1))
        {
            Axis.Margins.Add(header.HoldsSigns(column) ? new Line(column, heading.Name, Word.Sign) : Line.Margin(column, heading));
            pastMargin |= column > Names && Axis.Places.Exists(place => place.Standing == Standing.Firm);
            return;
        }

        bool isOutside = pastMargin || (column < Names && Names < header.Last);
        bool mayBeNoteOrTotal = heading.Word == Word.Quantity || header.HoldsText(column) || header.HoldsSigns(column + 1);
        Axis.Places.Add(Line.Of(column, heading, isOutside ? Standing.Outer : mayBeNoteOrTotal ? Standing.Doubtful : Standing.Firm));
    }

    //   Plant | Supply | Store | Demand        or        ... | Supply | Time  | Birch
    //   North | 80     | Ash   | 60                      ... | 80     | North | 2
    private bool StartsAnotherBlock(int column)
    {
        Word caption = header[column].Word;
        if (column <= Names || !caption.IsCaption() || !header.HoldsFigures(column + 1))
        {
            return false;
        }

        return header[column + 1].Word.IsAmount()
            ? caption.IsPlace() && HasAmounts
            : header.HoldsText(column) && (caption.IsLaneFigure() || RepeatsFirstPlace(column + 1));
    }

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

        bool isMargin = Heading(next).Word.IsMargin() || header.HoldsSigns(next - 1);
        bool joins = isMargin ? MarginJoins(next, figures, signs) : PlacesJoin(next, figures);
        return joins && header.IsFree(next) && !header.HoldsText(next) && !HasOwnNames(next) ? next : null;
    }

    //         | Ash | Total |    | Supply
    //   North | 60  | 60    | <= | 80
    private bool MarginJoins(int column, bool figuresInGap, bool signsInGap)
    {
        bool couldBeAnothers = HasAmounts && (figuresInGap || Heading(column).Word.IsAmount());
        bool namesFollow = header[column + 1].Word.IsPlace() || (!header[column + 1].IsEmpty && header[column + 2].Word.IsPlace());
        return (signsInGap || !couldBeAnothers) && !namesFollow;
    }

    //         | Ash |  | Birch
    //   North | 3   |  | 5
    private bool PlacesJoin(int column, bool figuresInGap)
    {
        bool isComplete = HasAmounts || pastMargin;
        bool startsAgain = Heading(column).Word.IsCaption() || RepeatsFirstPlace(column) || RepeatsFirstPlace(column + 1);
        bool onePlaceLacksItsName = column == Right + 2 && header.HoldsText(Names);
        return !isComplete && !startsAgain && header.HoldsFigures(column) && (!figuresInGap || onePlaceLacksItsName);
    }

    private bool HasOwnNames(int first) =>
        Enumerable.Range(first, header.Grid.Columns - first).TakeWhile(column => !header[column].IsEmpty).Any(IsCaptionedNames);

    private bool RepeatsFirstPlace(int column) => Axis.Places.Count > 0 && Axis.Places[0].Name == header[column].Name;

    //         | Ash |    |    |
    //   North | 60  | 60 | <= | 80
    private int EndOfUnheadedMargins()
    {
        int end = Right + 1;
        while (end <= Right + WidestGap && header.IsFree(end) && header[end].IsEmpty && HoldsFiguresOrSigns(end))
        {
            end++;
        }

        return end;
    }

    private bool HoldsFiguresOrSigns(int column) => header.HoldsFigures(column) || header.HoldsSigns(column);

    private void AddUnheaded(int end, bool asPlaces)
    {
        for (int column = Right + 1; column < end; Right = column++)
        {
            if (HoldsFiguresOrSigns(column))
            {
                (asPlaces ? Axis.Places : Axis.Margins).Add(new Line(column, "", header.HoldsSigns(column) ? Word.Sign : Word.None));
            }
        }
    }
}
