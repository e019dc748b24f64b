using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>A list's two columns of names, and whether their headings say which is which.</summary>
internal readonly record struct LaneEnds(int From, int To, bool AreWorded);

/// <summary>Tells a list of lanes from a table, and from a list of places that has two columns of words.</summary>
internal sealed class LaneListScanner
{
    private readonly HeaderRow header;
    private readonly LaneEnds ends;
    private readonly int last;
    private readonly int[] others;

    private LaneListScanner(HeaderRow header, LaneEnds ends)
    {
        (this.header, this.ends) = (header, ends);
        last = header.Columns.Where(column => column > LastEnd + 1).FirstOrDefault(StartsListOfPlaces, header.Last + 1) - 1;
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

        return width >= 3 && (FindWordedEnds(header) ?? FindColumnsOfNames(header)) is { } ends
            ? new LaneListScanner(header, ends).Scan()
            : null;
    }

    //   North | Ash | 3
    private static bool IsBareLane(Cell start)
    {
        static bool IsName(Cell cell) => cell is { IsText: true, Word: Word.None };
        return IsName(start) && IsName(start.Grid[start.Row, start.Column + 1]) && start.Grid[start.Row, start.Column + 2].IsFigure;
    }

    //   From | To        or        Plant | Warehouse
    private static LaneEnds? FindWordedEnds(HeaderRow header)
    {
        int FirstOf(Word word, int except) => header.Columns.FirstOrDefault(column => column != except && header[column].Word == word, -1);
        (int from, int to) = (FirstOf(Word.Source, -1), FirstOf(Word.Destination, -1));
        bool oneSaysWhich = from >= 0 || to >= 0;
        from = from >= 0 ? from : FirstOf(Word.Place, to);
        to = to >= 0 ? to : FirstOf(Word.Place, from);
        return from >= 0 && to >= 0 ? new LaneEnds(from, to, oneSaysWhich) : null;
    }

    //   Mill  | Shop
    //   North | Ash
    private static LaneEnds? FindColumnsOfNames(HeaderRow header)
    {
        bool HoldsNames(int column) => header[column].Word is Word.None or Word.Name && header.HoldsText(column);
        IEnumerable<int> captioned = header.Columns.Where(column => header[column].Word.IsPlace());
        if (captioned.Concat(header.Columns.Where(HoldsNames)).Take(2).Order().ToArray() is not [int left, int right])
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
        return EndsHoldText && !MayListPlaces && others.Any(header.HoldsFigures)
            && (captioned || (!others.Any(header.HoldsText) && RepeatsAName(ends.From) && RepeatsAName(ends.To)));
    }

    /// <summary>A table names each of its rows once, so a block with repeats in every column of names lists lanes.</summary>
    private bool RepeatsAName(int column)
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
}
