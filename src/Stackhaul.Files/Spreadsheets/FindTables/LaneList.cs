using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>A block with a row per lane: two columns of names, and figures.</summary>
internal sealed class LaneList
{
    private readonly int[] figureColumns;
    private readonly Dictionary<int, string[]> names = [];

    /// <param name="header">Its headings, or its first lane if it has none.</param>
    /// <param name="ends">Its columns of names.</param>
    /// <param name="last">Its last column.</param>
    /// <param name="isHeaded">Whether it has headings.</param>
    public LaneList(HeaderRow header, LaneEnds ends, int last, bool isHeaded)
    {
        Line LineOf(int column) => isHeaded
            ? Line.Of(column, header[column], header.HoldsText(column) ? Standing.Doubtful : Standing.Firm)
            : new Line(column, "", Word.None);
        (Grid, From, To, IsWorded) = (header.Grid, ends.From, ends.To, ends.AreWorded);
        SaysFromAndTo = IsWorded && (header[From].Parts.Has(Part.From) || !header[From].Word.IsPlace());
        Columns = [.. Enumerable.Range(header.First, last - header.First + 1)
            .Where(column => column != From && column != To && !header.HoldsSigns(column)).Select(LineOf)];
        figureColumns = [.. Columns.Where(line => line.Standing == Standing.Firm || line.Word.IsLaneFigure()).Select(line => line.At)];
        Header = isHeaded ? header.Row : header.Row - 1;
        Area = new Area(header.Row, header.First, FindBottom(header.First), last);
    }

    public Grid Grid { get; }

    public Area Area { get; }

    /// <summary>The row before the first lane.</summary>
    public int Header { get; }

    public int From { get; private set; }

    public int To { get; private set; }

    /// <summary>Whether its headings say which names are which. Otherwise it may be any list, and only its names can tell.</summary>
    public bool IsWorded { get; }

    /// <summary>Whether they say it beyond doubt, as "From" does and "Store" does not.</summary>
    public bool SaysFromAndTo { get; }

    /// <summary>The other columns. Those of text are doubtful.</summary>
    public List<Line> Columns { get; }

    public IReadOnlyList<Cell> Titles { get; set; } = [];

    public IEnumerable<int> Rows => Enumerable.Range(Header + 1, Area.Bottom - Header);

    /// <summary>
    /// Of columns such as "Origin ID" and "Origin name", takes for each end the one that names the most known places.
    /// </summary>
    public void ChooseNames(Func<int, int> knownSources, Func<int, int> knownDestinations)
    {
        int Best(int first, Word word, Func<int, int> known) =>
            Columns.Where(line => line.Word == word).Select(line => line.At).Prepend(first).MaxBy(known);
        (From, To) = (Best(From, Word.Source, knownSources), Best(To, Word.Destination, knownDestinations));
    }

    /// <summary>Each different name in a column, in the order of the rows.</summary>
    public IEnumerable<string> NamesIn(int column) => names.GetValueOrDefault(column) ?? (names[column] =
        [.. Rows.Where(IsLane).Select(row => Grid[row, column].Shown).DistinctBy(name => name.Code).Select(name => name.Name)]);

    public void SwapEnds() => (From, To) = (To, From);

    /// <summary>Whether a row gives a lane some figure, rather than being empty, a note or a total.</summary>
    public bool IsLane(int row)
    {
        (Cell from, Cell to) = (Grid[row, From].Shown, Grid[row, To].Shown);
        if (IsLineOfTotals(from, to))
        {
            return false;
        }

        foreach (int column in figureColumns)
        {
            if (Grid[row, column].Shown is { IsEmpty: false } cell && (!cell.IsText || !(from.IsEmpty || to.IsEmpty)))
            {
                return true;
            }
        }

        return false;
    }

    public Area AreaOf(Line column) => new(Header + 1, column.At, Math.Max(Area.Bottom, Header + 1), column.At);

    //   Total |   | 410        or        Total | 410
    private static bool IsLineOfTotals(Cell from, Cell to)
    {
        static bool IsBlankOrTotal(Cell name) => name.IsEmpty || name.Word.IsTotal();
        return (IsBlankOrTotal(from) && IsBlankOrTotal(to)) || (from.Word.IsTotal() && to.IsFigure)
            || (to.Word.IsTotal() && from.IsFigure);
    }

    private int FindBottom(int first)
    {
        int bottom = Math.Max(Header, 0);
        for (int row = Header + 1; row < Grid.Rows; row++)
        {
            if (Grid.Width(row) > first && StartsAnotherBlock(row, first, afterGap: row > bottom + 1))
            {
                break;
            }

            bottom = IsLane(row) ? row : bottom;
        }

        return bottom;
    }

    private bool StartsAnotherBlock(int row, int first, bool afterGap)
    {
        Cell start = Grid[row, first];
        bool figures = false;
        foreach (int column in figureColumns)
        {
            figures |= Grid[row, column].IsFigure;
        }

        if (figures)
        {
            // The header of a table whose places are numbered.
            return afterGap && Grid[row, first + 1].IsFigure && (start.IsEmpty || start.Word.IsCaption());
        }

        bool headsTable = start.IsEmpty && Grid[row, first + 1].IsText && Grid[row, first + 2].IsText;
        return headsTable || Settings.At(start) is not null || HoldsHeading(row, afterGap);
    }

    /// <summary>A place may be called "Market", so such a word is a heading only after a gap, and not on a closed lane.</summary>
    private bool HoldsHeading(int row, bool afterGap)
    {
        bool placesCount = afterGap && Grid[row, figureColumns.FirstOrDefault()].Kind != CellKind.Closed;
        return figureColumns.Append(From).Append(To).Select(column => Grid[row, column].Word)
            .Any(word => word.IsAmount() || word.IsReserved() || (placesCount && word.IsCaption()));
    }
}
