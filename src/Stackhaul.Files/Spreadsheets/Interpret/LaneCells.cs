using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>
/// The cells of all the blocks that play one role, matched with the lanes and taken into account, to be read into a table.
/// </summary>
internal sealed class LaneCells
{
    /// <summary>From this share of all lanes on, a full table is smaller than a list, and quicker to fill.</summary>
    private const int MostCellsPerLane = 8;

    private readonly Role role;
    private readonly Places places;
    private readonly Reading reading;
    private readonly long count;
    private readonly Tally emptyInList = new(), accountingDashes = new(), minusOnes = new(), outbid = new();
    private (Cell? Plain, Cell? WithUnit) times;

    public LaneCells(Role role, List<LaneFigures> blocks, Places places, Reading reading)
    {
        (this.role, Blocks, this.places, this.reading) = (role, blocks, places, reading);
        Dimension dimension = role switch
        {
            Role.Leader or Role.Surcharge or Role.Revenue => Dimension.Money,
            Role.Capacity or Role.Minimum => Dimension.Amount,
            Role.FollowerCost => Dimension.FollowerCost,
            _ => Dimension.Any,
        };
        List<IEnumerable<LaneCell>> matched = blocks.ConvertAll(block => block.Match(places));
        All = matched.Aggregate(Enumerable.Concat);
        foreach ((LaneFigures block, IEnumerable<LaneCell> cells) in blocks.Zip(matched))
        {
            var empty = new Tally();
            foreach (LaneCell lane in cells)
            {
                reading.Take(lane.Cell, dimension);
                count++;
                if (lane.Cell.IsEmpty)
                {
                    empty.Add(lane);
                }
            }

            emptyInList = block is ListFigures && role == Role.Leader && empty.Count > emptyInList.Count ? empty : emptyInList;
            if (block.Grid.HidesErrors && empty.Count > 0)
            {
                reading.Warnings.Add($"{empty.First.Cell.Place} was read as empty, but in an xls file an error such as #N/A "
                    + "looks the same. To be sure, save it as xlsx.");
            }
        }
    }

    public List<LaneFigures> Blocks { get; }

    public IEnumerable<LaneCell> All { get; }

    public string Place => string.Join(" and ", Blocks.Select(block => block.Place));

    /// <summary>Whether some times were h:mm or carried a unit, and so are minutes in the table.</summary>
    public bool AreMinutes => times.WithUnit is not null;

    private bool IsLimit => role is Role.Capacity or Role.Minimum;

    /// <summary>Reads the cells into a table.</summary>
    /// <param name="columns">The destinations that the table is to have, in rising order; null for all.</param>
    /// <param name="choose">Which of two quotes for one lane counts; null if a lane may be given only once.</param>
    public LaneTable Read(int[]? columns = null, Func<decimal, decimal, decimal>? choose = null)
    {
        (int rows, int width) = (places.Senders.Count, columns?.Length ?? places.Receivers.Count);
        int[]? columnOf = columns is null
            ? null
            : [.. Enumerable.Range(0, places.Receivers.Count).Select(to => Array.BinarySearch(columns, to))];
        LaneTableBuilder table = (long)rows * width > MostCellsPerLane * count
            ? LaneTableBuilder.ForList(rows, width)
            : Limits.NewTable(places.Draft.Place, rows, width);
        bool mayRepeat = Blocks is not [TableFigures];
        HashSet<(int, int)> closed = [];
        Dictionary<(int, int), decimal> quotes = [];
        foreach (LaneCell lane in All)
        {
            (int row, int column, Cell cell) = (lane.Source, columnOf?[lane.Destination] ?? lane.Destination, lane.Cell);
            if (cell.IsEmpty || column < 0)
            {
                continue;
            }

            if (mayRepeat && choose is null && (table.IsOpen(row, column) || closed.Contains((row, column))))
            {
                throw new InputException(cell.Place, $"{Describe(lane)} is given a second time", "Keep one row for each lane");
            }

            if (CellStore.IsWhole(cell.Code) && role != Role.Time && choose is null)
            {
                table.Set(row, column, CellStore.WholeOf(cell.Code));
            }
            else if (FigureOf(lane) is { } figure)
            {
                table.Set(row, column, choose is null ? figure : quotes[(row, column)] = Better(lane, figure, quotes, choose));
            }
            else if (mayRepeat)
            {
                closed.Add((row, column));
            }
        }

        Report();
        return table.Build();
    }

    public string NameOf(int row, int column) => $"{Quote(places.Senders.NameOf(row))} to {Quote(places.Receivers.NameOf(column))}";

    private decimal Better(LaneCell lane, decimal figure, Dictionary<(int, int), decimal> quotes, Func<decimal, decimal,
        decimal> choose)
    {
        if (!quotes.TryGetValue((lane.Source, lane.Destination), out decimal earlier))
        {
            return figure;
        }

        outbid.Add(lane);
        return choose(earlier, figure);
    }

    /// <summary>Null for a mark that closes the lane, or lifts its limit.</summary>
    private decimal? FigureOf(LaneCell lane)
    {
        Cell cell = lane.Cell;
        if (cell.Kind == CellKind.Closed)
        {
            if (CellText.IsAccountingZero(cell.Text) && role != Role.Minimum)
            {
                accountingDashes.Add(lane);
            }

            return role == Role.Capacity && (CellText.IsAccountingZero(cell.Text) || CellText.SaysClosed(cell.Text)) ? 0 : null;
        }

        if (role == Role.Time && cell.Kind == CellKind.Clock && ExactNumber.TryParseClock(cell.Text, out decimal minutes))
        {
            times.WithUnit ??= cell;
            return minutes;
        }

        if (!reading.Notation.TryRead(cell, out decimal figure))
        {
            string cure = IsLimit ? "Write a number, or nothing for no limit" : "Write a number, or M to close the lane";
            throw Notation.NotANumber(cell, Describe(lane), cure);
        }

        if (IsLimit && figure == -1)
        {
            minusOnes.Add(lane);
            return null;
        }

        return role == Role.Time ? InMinutes(lane, figure)
            : figure >= 0 || !IsLimit ? figure
            : throw new InputException(cell.Place, $"{Describe(lane)} is {cell.Text}, which is negative", "Write a number, 0 or more");
    }

    private decimal InMinutes(LaneCell lane, decimal figure)
    {
        // Only the order of times matters, and four places keep every second apart.
        const int decimals = 4;
        Cell cell = lane.Cell;
        if (CellStore.IsWhole(cell.Code) || new NumberText.Written(cell.Text).Unit is not { } unit)
        {
            times.Plain ??= figure == 0 ? null : cell;
            return figure;
        }

        times.WithUnit ??= cell;
        return Units.SecondsIn(unit == "m" ? "min" : unit) is { } seconds && Math.Abs(figure) < long.MaxValue
            ? Math.Round(figure * seconds / 60, Math.Max(decimals, (int)figure.Scale))
            : throw new InputException(
                cell.Place,
                $"{Describe(lane)} is {Quote(cell.Text)}, which is no time",
                "Write it in min or h, or as h:mm");
    }

    private void Report()
    {
        if (times is ({ } plain, { } other))
        {
            throw new InputException(
                plain.Place,
                $"the time {Quote(plain.Text)} has no unit, and {Quote(other.Text)} ({other.Place}) "
                    + $"{(other.Kind == CellKind.Clock ? "is hours and minutes" : "has one")}",
                "Write all times in one way");
        }

        void Warn(Tally lanes, string what, string cure)
        {
            if (lanes is { Count: > 0, First: var (row, column, cell) })
            {
                reading.Warnings.Add($"{what}: {Count(lanes.Count, "lane")}, such as {NameOf(row, column)} ({cell.Place}). {cure}.");
            }
        }

        Warn(emptyInList, "Lanes with an empty cost are closed", "Write 0 for a lane that is free, or M for one that is closed");
        Warn(accountingDashes, "Lanes with a dash are closed, though an accounting format shows 0 so",
            "Write 0 for a lane that is free");
        Warn(minusOnes, $"A {role.ToString().ToLowerInvariant()} of -1 was taken for none", "Leave such a cell empty");
        Warn(outbid, "Where a lane has several quotes, the best was taken", "To use one carrier or mode, remove the others' rows");
    }

    private string Describe(LaneCell lane) => role switch
    {
        Role.FollowerCost => "the carrier's cost",
        Role.Leader when Blocks[0].Word == Word.Profit => "the profit",
        Role.Leader or Role.Surcharge => "the cost",
        _ => $"the {role.ToString().ToLowerInvariant()}",
    } + $" from {NameOf(lane.Source, lane.Destination)}";

    /// <summary>A count of lanes, and the first of them.</summary>
    private sealed class Tally
    {
        public long Count { get; private set; }

        public LaneCell First { get; private set; }

        public void Add(LaneCell lane) => First = Count++ == 0 ? lane : First;
    }
}
