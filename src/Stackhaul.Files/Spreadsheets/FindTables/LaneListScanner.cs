using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>A list's two columns of names, and whether their headings say which is which.</summary>
internal readonly record struct LaneEnds(int From, int To, bool AreWorded);

/// <summary>Tells a list of lanes from a table, and from a list of places that has two columns of words.</summary>
internal sealed class LaneListScanner
{
    /// <summary>Words that name a lane's ends only side by side.</summary>
    private static readonly (string From, string To)[] Pairs =
        [("start", "end"), ("tail", "head"), ("i", "j"), ("u", "v"), ("src", "dst"), ("source", "target"), ("source", "sink"),
            ("node1", "node2")];

    private readonly HeaderRow header;
    private readonly LaneEnds ends;
    private readonly int last;
    private readonly int[] others;

    private LaneListScanner(HeaderRow header, LaneEnds ends)
    {
        (this.header, this.ends) = (header, ends);
        last = header.Columns.Where(column => column > LastEnd + 1).FirstOrDefault(StartsListOfPlaces, EndOfLimits() + 1) - 1;
        others = [.. header.Columns.Where(column => column <= last && column != ends.From && column != ends.To)];
    }

    private int LastEnd => Math.Max(ends.From, ends.To);

    private bool EndsHoldText => header.HoldsText(ends.From) && header.HoldsText(ends.To);

    //   Plant | Region | Supply
    private bool MayListPlaces => others.Count(column => header[column].Word.IsAmount()) == 1;

    /// <summary>The list under a run of cells, if they head one or are its first lane.</summary>
    public static LaneList? Scan(HeaderRow header)
    {
        (int first, int width) = (header.First, header.Last - header.First + 1);
        if (width == 3 && IsBareLane(header[first]) && IsBareLane(header.FirstBelow(first)))
        {
            return new LaneList(header, new LaneEnds(first, first + 1, AreWorded: false), header.Last, isHeaded: false);
        }

        if (width < 3)
        {
            return null;
        }

        return (FindWordedEnds(header) ?? FindPairedEnds(header) ?? FindColumnsOfNames(header)) is { } ends
            ? new LaneListScanner(header, ends).Scan()
            : new LaneListScanner(header, new LaneEnds(first, first + 1, AreWorded: false)).ScanNumbered();
    }

    // Numbers will do for names only where the sheet or the file is called "arcs" or the like.
    //   North | Ash | 3
    private static bool IsBareLane(Cell start)
    {
        bool IsName(Cell cell) => cell is { IsText: true, Word: Word.None }
            || (CellStore.IsWhole(cell.Code) && start.Row < 2
                && Vocabulary.PartsIn(cell.Grid.Sheet ?? cell.Grid.FileWords) == Part.Lane);
        return IsName(start) && IsName(start.Beside(1)) && start.Beside(2).IsFigure;
    }

    //   From | To        or        Plant | Warehouse
    private static LaneEnds? FindWordedEnds(HeaderRow header)
    {
        int FirstOf(Word word, int except) =>
            header.Columns.FirstOrDefault(column => column != except && header[column].Word == word, -1);
        (int from, int to) = (FirstOf(Word.Source, -1), FirstOf(Word.Destination, -1));
        bool oneSaysWhich = from >= 0 || to >= 0;
        from = from >= 0 ? from : FirstOf(Word.Place, to);
        to = to >= 0 ? to : FirstOf(Word.Place, from);
        return from >= 0 && to >= 0 ? new LaneEnds(from, to, oneSaysWhich) : null;
    }

    //   Start node | End node
    private static LaneEnds? FindPairedEnds(HeaderRow header)
    {
        (Cell left, Cell right) = (header[header.First], header[header.First + 1]);
        if (!left.IsText || !right.IsText || !header.FirstBelow(header.First - 1).IsEmpty)
        {
            return null;
        }

        (List<string> one, List<string> other) =
            (Lexicon.Split(left.Text, skipAsides: true), Lexicon.Split(right.Text, skipAsides: true));
        return Array.Exists(Pairs, pair => one.Contains(pair.From) && other.Contains(pair.To))
            ? new LaneEnds(left.Column, right.Column, AreWorded: true)
            : null;
    }

    //   Mill  | Shop
    //   North | Ash
    private static LaneEnds? FindColumnsOfNames(HeaderRow header)
    {
        IEnumerable<int> Headed(params Word[] words) =>
            header.Columns.Where(column =>
                words.Contains(header[column].Word) && header.HoldsText(column) && !header[column].Parts.Has(Part.Kind));
        IEnumerable<int> likeliestFirst = header.Columns.Where(column => header[column].Word.IsPlace())
            .Concat(Headed(Word.None, Word.Name)).Concat(Headed(Word.Product, Word.Period, Word.Carrier));
        if (likeliestFirst.Take(2).Order().ToArray() is not [int left, int right])
        {
            return null;
        }

        bool backwards = header[left].Word == Word.Destination && header[right].Word != Word.Destination;
        return backwards ? new LaneEnds(right, left, AreWorded: false) : new LaneEnds(left, right, AreWorded: false);
    }

    private LaneList? Scan()
    {
        bool isList = others.FirstOrDefault(IsLaneFigure, -1) is >= 0 and var figure ? IsListWith(figure) : IsListWithUnknownFigures();
        return isList ? new LaneList(header, ends, last, isHeaded: true) : null;
    }

    // Where places are numbered, only the repeats tell a list from a table:
    //   store | tract | metres
    //   North | 101   | 3
    //   North | 102   | 5
    //   South | 101   | 1
    private LaneList? ScanNumbered()
    {
        bool MayHeadNames(int column) => header[column] is { IsText: true } heading
            && !heading.Word.IsMargin() && !heading.Word.IsLaneFigure() && !heading.Parts.Has(Part.Kind);
        bool namesCosts = others.Any(column => header[column].Word is Word.Cost or Word.Distance or Word.Profit);
        bool isList = MayHeadNames(ends.From) && MayHeadNames(ends.To) && header.FirstBelow(ends.From - 1).IsEmpty && !MayListPlaces
            && (namesCosts || (header.HoldsText(ends.From) && !others.Any(header.HoldsText)))
            && header.HasFiguresBelow && RepeatsAName(ends.From) && (namesCosts || RepeatsAName(ends.To)) && !RepeatsALane();
        return isList ? new LaneList(header, ends, last, isHeaded: true) : null;
    }

    //   From  | To  | Flow |    | Capacity
    //   North | Ash | 60   | <= | 80
    private int EndOfLimits()
    {
        Cell beyond = header[header.Last + 2];
        bool isLimit = beyond.Word.IsLimit() || (beyond.Word == Word.Supply && beyond.Parts.Has(Part.Capacity));
        return isLimit && header.HoldsSigns(header.Last + 1) && header[header.Last].Word == Word.Quantity ? beyond.Column : header.Last;
    }

    //   From | To | Cost | Plant | Supply
    private bool StartsListOfPlaces(int column) => header[column].Word.IsPlace() && header[column + 1].Word.IsAmount();

    /// <summary>"Cost" over the first column of names is a table's corner.</summary>
    private bool IsLaneFigure(int column) => header[column].Word.IsLaneFigure() && (!header.HoldsText(column) || column > LastEnd);

    //   From | To | Cost
    //   1    | 2  | 5
    private bool IsListWith(int figure)
    {
        bool isAboutLanes = ends.AreWorded || (!MayListPlaces && header.HasFiguresBelow);
        bool isNoTableOfNumberedPlaces = EndsHoldText || figure > LastEnd || (ends.AreWorded && others.Length == 1);
        return isAboutLanes && isNoTableOfNumberedPlaces;
    }

    //   Mill  | Shop  | Dollars each
    //   North | Ash   | 3
    //   North | Birch | 5
    private bool IsListWithUnknownFigures()
    {
        bool captioned = header[ends.From].Word.IsPlace() && header[ends.To].Word.IsPlace();
        bool saysFromAndTo = header[ends.From].Parts.Has(Part.From) && header[ends.To].Parts.Has(Part.To);
        return (EndsHoldText || saysFromAndTo) && (!MayListPlaces || saysFromAndTo) && others.Any(header.HoldsFigures)
            && (captioned || (!others.Any(header.HoldsText) && RepeatsAName(ends.From) && RepeatsAName(ends.To)));
    }

    /// <summary>A table names each of its rows once, so a block with repeats in every column of names lists lanes.</summary>
    private bool RepeatsAName(int column) => Repeats(row => header.Grid[row, column].Shown.Name);

    private bool RepeatsALane() => Repeats(row => (header.Grid[row, ends.From].Shown.Name, header.Grid[row, ends.To].Shown.Name));

    private bool Repeats<T>(Func<int, T> key)
    {
        bool IsName(Cell cell) => !cell.IsEmpty && !cell.Word.IsMargin() && !cell.Word.IsReserved();
        HashSet<T> seen = [];
        for (int row = header.Body; IsName(header.Grid[row, ends.From].Shown) && IsName(header.Grid[row, ends.To].Shown); row++)
        {
            if (!seen.Add(key(row)))
            {
                return true;
            }
        }

        return false;
    }
}
