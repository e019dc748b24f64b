using System.Text;
using Stackhaul.Files.Input;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Cells;

/// <summary>
/// Reads figures from cells. The decimal mark is settled once per file, from the cells that will be read as figures and no
/// others: "1,200" alone is 1200 in London and 1.2 in Berlin, and a name such as "1.5" proves nothing.
/// </summary>
/// <param name="given">The user's choice of mark.</param>
/// <param name="insist">Whether that choice outranks what a file shows.</param>
internal sealed class Notation(DecimalMark? given, bool insist)
{
    private readonly Dictionary<InputFile, Evidence> files = [];

    /// <summary>The figures that were too long for a decimal, and were rounded.</summary>
    public LongFigures LongFigures { get; init; } = new();

    /// <summary>
    /// A number's value before the mark is settled: good enough to tell its sign, or to know a sum. Null for any other cell.
    /// </summary>
    public static decimal? Rough(Cell cell)
    {
        Spelling spelling = cell.Grid.Store.SpellingOf(cell.Code);
        char mark = spelling == Spelling.Comma || (spelling == Spelling.Either && cell.Grid.Separator == ';') ? ',' : '.';
        return spelling != Spelling.NotANumber && cell.Grid.Store.TryValueOf(cell.Code, mark, out decimal value) ? value : null;
    }

    /// <summary>Whether a cell that is not going to be read holds a figure, under either mark that it may have.</summary>
    public static bool MayHold(Cell cell, decimal figure) => Rough(cell) == figure
        || (cell.Grid.Store.SpellingOf(cell.Code) == Spelling.Either
            && (Value(cell, DecimalMark.Point) == figure || Value(cell, DecimalMark.Comma) == figure));

    /// <summary>Takes note of a cell that will be read.</summary>
    public void Observe(Cell cell)
    {
        if (!CellStore.IsWhole(cell.Code) && cell.Grid.Store.SpellingOf(cell.Code) is > Spelling.Plain and var spelling)
        {
            Evidence file = files.GetValueOrDefault(cell.Grid.File) ?? (files[cell.Grid.File] = new Evidence(cell.Grid.Separator));
            _ = spelling switch
            {
                Spelling.Point => file.Point ??= cell,
                Spelling.Comma => file.Comma ??= cell,
                _ => file.Either ??= cell
            };
        }
    }

    /// <summary>Decides each file's mark, and says so where it matters.</summary>
    public void Settle(List<string> origins)
    {
        foreach ((InputFile input, Evidence file) in files)
        {
            if (insist && (given == DecimalMark.Point ? file.Comma : given == DecimalMark.Comma ? file.Point : null) is { } contrary)
            {
                throw new InputException(
                    contrary.Place,
                    $"{Quote(contrary.Text)} is not written with the decimal mark that --decimal names",
                    "Correct the number or the option");
            }

            if (file is { Point: { } point, Comma: { } comma })
            {
                throw new InputException(
                    comma.Place,
                    $"{Quote(comma.Text)} has a decimal comma, but {Quote(point.Text)} ({point.Place}) has a decimal point",
                    "Write all numbers in one way");
            }

            file.Mark = (insist ? given : null) ?? file.Shown ?? Infer(file);
            if (file.Either is { } either)
            {
                string mark = file.Mark == DecimalMark.Point ? "point" : "comma";
                origins.Add($"numbers in {input.Name} with a decimal {mark}: {Quote(either.Text)} is {Show(Value(either, file.Mark))}");
            }
        }
    }

    /// <summary>A number cell's value; false for any other cell.</summary>
    public bool TryRead(Cell cell, out decimal value)
    {
        value = 0;
        Spelling spelling = cell.Grid.Store.SpellingOf(cell.Code);
        bool comma = spelling == Spelling.Comma || (spelling == Spelling.Either && files[cell.Grid.File].Mark == DecimalMark.Comma);
        char mark = comma ? ',' : '.';
        return spelling != Spelling.NotANumber
            && (cell.Grid.Store.TryValueOf(cell.Code, mark, out value) || TryRound(cell, mark, out value));
    }

    /// <summary>A number cell's value. <paramref name="what"/> names it if it is none.</summary>
    public decimal Read(Cell cell, Func<string> what, string cure) =>
        TryRead(cell, out decimal value) ? value : throw NotANumber(cell, what(), cure);

    public static InputException NotANumber(Cell cell, string what, string cure) => cell.Kind switch
    {
        CellKind.Empty => new(cell.Place, $"{what} is empty", cure),
        CellKind.Number => new(cell.Place, $"{what} is {cell.Text}, {ExactNumber.TooLong}", ExactNumber.TooLongCure),
        CellKind.Unusable => new(
            cell.Place, $"{what} is {cell.Text}", "Open the workbook in a spreadsheet, make the cell show a number, and save it"),
        _ => new(cell.Place, $"{what} is {Quote(cell.Text)}, which is not a number", cure),
    };

    private bool TryRound(Cell cell, char mark, out decimal value)
    {
        bool fits = ExactNumber.TryRound(Encoding.ASCII.GetBytes(NumberText.Simplified(cell.Text, mark)), out value);
        if (fits)
        {
            LongFigures.Add(value, () => $"{cell.Text} ({cell.Place})");
        }

        return fits;
    }

    private static decimal Value(Cell cell, DecimalMark mark) =>
        cell.Grid.Store.TryValueOf(cell.Code, mark == DecimalMark.Comma ? ',' : '.', out decimal value) ? value : 0;

    /// <summary>The mark of a file whose own numbers all read both ways.</summary>
    private DecimalMark Infer(Evidence file)
    {
        Cell either = file.Either!.Value;
        DecimalMark?[] alike = [.. files.Values.Where(other => other.Separator == file.Separator)
            .Select(other => other.Shown).Where(mark => mark is not null).Distinct()];

        // Where commas separate cells, and where prices lead with $ or £, the point is the decimal mark.
        return alike is [{ } shared] ? shared
            : file.Separator == ',' || either.Text is ['$' or '£', ..] ? DecimalMark.Point
            : given ?? throw new InputException(
                either.Place,
                $"{Quote(either.Text)} is {Show(Value(either, DecimalMark.Point))} with a decimal point "
                    + $"and {Show(Value(either, DecimalMark.Comma))} with a decimal comma, and no other number tells which",
                "Choose with --decimal point or --decimal comma")
            {
                Choices = ReadChoice.DecimalMarks,
            };
    }

    /// <summary>The first cell of each spelling in a file.</summary>
    private sealed class Evidence(char separator)
    {
        public char Separator => separator;

        public Cell? Point { get; set; }

        public Cell? Comma { get; set; }

        public Cell? Either { get; set; }

        public DecimalMark Mark { get; set; }

        public DecimalMark? Shown => Point is not null ? DecimalMark.Point : Comma is not null ? DecimalMark.Comma : null;
    }
}
