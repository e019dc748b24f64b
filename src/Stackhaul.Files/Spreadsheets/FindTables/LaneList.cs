using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>A block with a row per lane: two columns of names, and figures.</summary>
internal sealed class LaneList
{
    private readonly int[] figureColumns;

    private LaneList(HeaderRow header, int last, int from, int to, bool isHeaded)
    {
        (Grid, From, To) = (header.Grid, from, to);
        Columns = [.. header.Columns.Where(column => column <= last && column != from && column != to)
            .Select(column => isHeaded ? Line.Of(column, header[column], header.HoldsText(column) ? Standing.Doubtful : Standing.Firm) : new Line(column, "", Word.None))];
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
    public bool IsWorded { get; private init; }

    /// <summary>The other columns. Those of text are doubtful.</summary>
    public List<Line> Columns { get; }

    public IReadOnlyList<Cell> Titles { get; set; } = [];

    public IEnumerable<int> Rows => Enumerable.Range(Header + 1, Area.Bottom - Header);

    /// <summary>The list under a run of cells, if they head one or are its first lane.</summary>
    public static LaneList? Scan(HeaderRow header)
    {
        if (header.Last - header.First < 2)
        {
            return null;
        }

        if (header.Last - header.First == 2 && IsBareLane(header.Grid, header.Row, header.First) && IsBareLane(header.Grid, header.FirstBelow(0).Row, header.First))
        {
            return new LaneList(header, header.Last, header.First, header.First + 1, isHeaded: false);
        }

        if (FindNames(header) is not (int from, int to, bool worded))
        {
            return null;
        }

        // A list of places may follow with no gap.
        int last = header.Columns.Skip(Math.Max(from, to) - header.First + 2)
            .FirstOrDefault(column => header[column].Word.IsPlace() && header[column + 1].Word.IsAmount(), header.Last + 1) - 1;
        int[] others = [.. header.Columns.Where(column => column <= last && column != from && column != to)];
        int figure = others.FirstOrDefault(column => header[column].Word.IsLaneFigure() && (!header.HoldsText(column) || column > Math.Max(from, to)), -1);
        bool named = header.HoldsText(from) && header.HoldsText(to);
        bool listsPlaces = others.Count(column => header[column].Word.IsAmount()) == 1;
        bool isList = figure >= 0
            ? (worded || (!listsPlaces && header.HasFiguresBelow)) && (named || figure > Math.Max(from, to) || (worded && others.Length == 1))
            : named && !listsPlaces && others.Any(header.HoldsFigures) && ((header[from].Word.IsPlace() && header[to].Word.IsPlace())
                || (!others.Any(header.HoldsText) && RepeatsAName(header, from) && RepeatsAName(header, to)));
        return isList ? new LaneList(header, last, from, to, isHeaded: true) { IsWorded = worded } : null;
    }

    /// <summary>Of columns such as "Origin ID" and "Origin name", takes for each end the one that names the most known places.</summary>
    public void ChooseNames(Func<int, int> knownSources, Func<int, int> knownDestinations)
    {
        int Best(int first, Word word, Func<int, int> known) => Columns.Where(line => line.Word == word).Select(line => line.At).Prepend(first).MaxBy(known);
        (From, To) = (Best(From, Word.Source, knownSources), Best(To, Word.Destination, knownDestinations));
    }

    public void SwapEnds() => (From, To) = (To, From);

    /// <summary>Whether a row gives a lane some figure, rather than being empty, a note or a total.</summary>
    public bool IsLane(int row)
    {
        (Cell from, Cell to) = (Grid[row, From].Shown, Grid[row, To].Shown);
        if ((IsBlankOrTotal(from) && (IsBlankOrTotal(to) || (to.IsFigure && !from.IsEmpty))) || (IsBlankOrTotal(to) && from.IsFigure && !to.IsEmpty))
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

    public string PlaceOf(Line column) => Grid.PlaceOf(new Area(Header + 1, column.At, Math.Max(Area.Bottom, Header + 1), column.At));

    private static bool IsBlankOrTotal(Cell name) => name.IsEmpty || name.Word.IsTotal();

    private static bool IsBareLane(Grid grid, int row, int first) =>
        grid[row, first] is { IsText: true, Word: Word.None } && grid[row, first + 1] is { IsText: true, Word: Word.None } && grid[row, first + 2].IsFigure;

    /// <summary>A table names each of its rows once, so a block with repeats in every column of names lists lanes.</summary>
    private static bool RepeatsAName(HeaderRow header, int column)
    {
        HashSet<string> seen = [];
        for (int row = header.Body; header.Grid[row, column].Shown is { IsText: true, Word: Word.None } name; row++)
        {
            if (!seen.Add(name.Name))
            {
                return true;
            }
        }

        return false;
    }

    private static (int From, int To, bool Worded)? FindNames(HeaderRow header)
    {
        int FirstOf(Word word, int except) => header.Columns.FirstOrDefault(column => column != except && header[column].Word == word, -1);
        (int from, int to) = (FirstOf(Word.Source, -1), FirstOf(Word.Destination, -1));
        bool oneSaysWhich = from >= 0 || to >= 0;
        from = from >= 0 ? from : FirstOf(Word.Place, to);
        to = to >= 0 ? to : FirstOf(Word.Place, from);
        if (from >= 0 && to >= 0)
        {
            return (from, to, oneSaysWhich);
        }

        int[] names = [.. header.Columns
            .Where(column => header[column].Word.IsPlace() || (header[column].Word is Word.None or Word.Name && header.HoldsText(column)))
            .OrderBy(column => header[column].Word.IsPlace() ? 0 : 1).Take(2).Order()];
        return names is not [int left, int right] ? null
            : header[left].Word == Word.Destination && header[right].Word != Word.Destination ? (right, left, false)
            : (left, right, false);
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

        return Settings.At(start) is not null || (start.IsEmpty && Grid[row, first + 1].IsText && Grid[row, first + 2].IsText) || HoldsHeading(row, afterGap);
    }

    /// <summary>A place may be called "Market", so such a word is a heading only after a gap, and not on a closed lane.</summary>
    private bool HoldsHeading(int row, bool afterGap)
    {
        bool placesCount = afterGap && Grid[row, figureColumns.FirstOrDefault()].Kind != CellKind.Closed;
        return figureColumns.Append(From).Append(To).Select(column => Grid[row, column].Word)
            .Any(word => word.IsAmount() || word.IsLaneFigure() || (placesCount && word.IsCaption()));
    }
}
