using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Rewrite;

/// <summary>Lists the arrangements that the lengths of some lines allow, the most usual first.</summary>
internal static class Arrangements
{
    /// <summary>Those that fit the counts of sources and destinations, if the lines open with two that any fits; else all.</summary>
    public static List<Arrangement> Of(FigureLine[] lines)
    {
        lines = WithCountsFirst(lines);
        int countLines = lines switch { [{ Length: 2 }, ..] => 1, [{ Length: 1 }, { Length: 1 }, ..] => 2, _ => 0 };
        int[] counts = [.. lines[..countLines].Where(line => !line.Says.IsAmount())
            .SelectMany(line => line.Cells).Select(CountIn)];
        return counts is [> 0 and var sources, > 0 and var destinations]
            && Counted(lines[countLines..], sources, destinations) is [_, ..] fits
            ? fits.ConvertAll(reading => reading with { IsCounted = true })
            : Uncounted(lines);
    }

    public static int CountIn(Cell cell) => CellStore.IsWhole(cell.Code) ? CellStore.WholeOf(cell.Code) : 0;

    private static List<Arrangement> Uncounted(FigureLine[] lines) =>
        [.. OnLines(lines).Concat(InMargins(lines)).Where(reading => reading.FitsTheWords)];

    private static List<Arrangement> Counted(FigureLine[] lines, int sources, int destinations)
    {
        List<Arrangement> readings = Uncounted(lines);
        List<Arrangement> Sized(int rows, int columns) =>
            readings.FindAll(reading => (reading.Supplies.Length, reading.Demands.Length) == (rows, columns));

        // Some programs count the destinations first, and some wrap long lines anywhere.
        (List<Arrangement> fitting, List<Arrangement> swapped) = (Sized(sources, destinations), Sized(destinations, sources));
        if (fitting.Exists(reading => !reading.IsRare) || (fitting.Count > 0 && swapped.TrueForAll(reading => reading.IsRare)))
        {
            return fitting;
        }

        if (swapped.Count > 0 || lines.Sum(line => (long)line.Length) != sources + destinations + ((long)sources * destinations)
            || lines.Any(line => line.Says != Word.None || line.Label.Length > 0))
        {
            return swapped;
        }

        return Wrapped(lines, sources, destinations);
    }

    /// <summary>The amounts come first, unless a line ends where the costs would if they came first.</summary>
    private static List<Arrangement> Wrapped(FigureLine[] lines, int sources, int destinations)
    {
        Cell[] cells = [.. lines.SelectMany(line => line.Cells)];
        FigureLine Part(int start, int length) => new(length, new ArraySegment<Cell>(cells, start, length));
        Arrangement At(int amounts, int costs) => new(
            Part(amounts, sources),
            Part(amounts + sources, destinations),
            [.. Enumerable.Range(0, sources).Select(row => Part(costs + (row * destinations), destinations))]);
        bool EndsLine(int count) => (cells[count - 1].Grid, cells[count - 1].Row) != (cells[count].Grid, cells[count].Row);
        (Arrangement amountsFirst, Arrangement costsFirst) = (At(0, sources + destinations), At(sources * destinations, 0));
        return !EndsLine(sources * destinations) ? [amountsFirst]
            : EndsLine(sources + destinations) ? [amountsFirst, costsFirst] : [costsFirst];
    }

    /// <summary>Some programs put each count just before its amounts.</summary>
    private static FigureLine[] WithCountsFirst(FigureLine[] lines) =>
        lines is [{ Length: 1 } sources, { Length: > 1 } supplies, { Length: 1 } destinations, var demands, .. var costs]
        && (CountIn(sources.Cells.First()), CountIn(destinations.Cells.First())) == (supplies.Length, demands.Length)
            ? [sources, destinations, supplies, demands, .. costs]
            : lines;

    /// <summary>A line of supplies and a line of demands: both before the costs, both after, or one on each side.</summary>
    private static IEnumerable<Arrangement> OnLines(FigureLine[] lines)
    {
        (FigureLine, FigureLine, FigureLine[], bool)[] splits = lines.Length < 3 ? [] :
        [
            (lines[0], lines[1], lines[2..], false),
            (lines[^2], lines[^1], lines[..^2], false),
            (lines[0], lines[^1], lines[1..^1], true),
        ];
        foreach ((FigureLine one, FigureLine other, FigureLine[] costs, bool isRare) in splits)
        {
            bool demandsAreFirst = one.Length != costs.Length || one.Says == Word.Demand || other.Says == Word.Supply;
            (FigureLine supplies, FigureLine demands) = demandsAreFirst ? (other, one) : (one, other);
            if (supplies.Length == costs.Length && Array.TrueForAll(costs, line => line.Length == demands.Length))
            {
                yield return new Arrangement(supplies, demands, costs) { IsRare = isRare };
            }
        }
    }

    /// <summary>
    /// Each row of costs ends or starts with its supply. The demands, and perhaps a total, are the last line or the first.
    /// </summary>
    private static IEnumerable<Arrangement> InMargins(FigureLine[] lines)
    {
        (bool, bool)[] corners = lines.Length < 2 ? [] : [(false, false), (true, true), (true, false), (false, true)];
        foreach ((bool isTop, bool isLeft) in corners)
        {
            (FigureLine demands, FigureLine[] rows) = isTop ? (lines[0], lines[1..]) : (lines[^1], lines[..^1]);
            int width = rows[0].Length;
            bool isShort = demands.Length == width - 1;
            if (width < 2 || !(isShort || demands.Length == width) || !Array.TrueForAll(rows, row => row.Length == width)
                || (isShort && !isLeft && demands.IsIndented && !rows[0].IsIndented && rows[0].Label.Length == 0))
            {
                continue;
            }

            Cell Edge(FigureLine line) => isLeft ? line.Cells.First() : line.Last;
            FigureLine Rest(FigureLine line) =>
                line with { Length = width - 1, End = null, Cells = isLeft ? line.Cells.Skip(1) : line.Cells.SkipLast(1) };
            var supplies = new FigureLine(rows.Length, rows.Select(Edge));
            yield return new Arrangement(supplies, isShort ? demands : Rest(demands), [.. rows.Select(Rest)])
            {
                HasMargins = true,
                IsRare = isTop || isLeft,
                Corner = isShort ? null : Edge(demands),
            };
        }
    }
}
