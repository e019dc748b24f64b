using System.Text;
using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>Loads a text file as a grid, finding its encoding and its separator.</summary>
internal static class CsvLoader
{
    private const int SampleLength = 1 << 16;
    private const int LinesSampled = 50;
    private const char Spaces = ' ';

    // In a tie the earlier wins: commas turn up inside cells far more often than the others.
    private const string Separators = "\t;|,";

    public static Grid Load(InputFile file, Stream stream, ReadOptions options)
    {
        Encoding encoding = TextEncodings.Detect(stream, options);
        long start = stream.Position;
        using var text = new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: false, SampleLength);
        char[] sample = new char[SampleLength];
        char separator = FindSeparator(new string(sample, 0, text.ReadBlock(sample)));
        stream.Position = start;
        text.DiscardBufferedData();

        var grid = new Grid(file, null, new CellStore()) { Separator = separator, Remark = TextEncodings.Remark(file, encoding, options) };
        if (separator == Spaces)
        {
            Fill(grid, SpacedText.Rows(text, grid.Comments));
        }
        else
        {
            Fill(grid, new CsvScanner(text, separator));
        }

        return grid;
    }

    public static void Fill(Grid grid, IEnumerable<string[]> rows)
    {
        foreach ((int row, string[] cells) in rows.Index())
        {
            foreach ((int column, string cell) in cells.Index())
            {
                grid.TryAdd(row, column, grid.Store.OfText(cell));
            }
        }
    }

    private static void Fill(Grid grid, CsvScanner cells)
    {
        while (cells.Next())
        {
            if (cells.Fault is { } fault)
            {
                throw new InputException(
                    grid[cells.Row, cells.Column].Place, fault, "Check the quotes: a cell that starts with one must end with one");
            }

            grid.TryAdd(cells.Row, cells.Column, grid.Store.OfText(cells.Cell));
        }

        if (grid.Separator == '|')
        {
            ClearRules(grid);
        }
    }

    /// <summary>Markdown draws a rule under a table's headings.</summary>
    private static void ClearRules(Grid grid)
    {
        static bool IsRule(Cell cell) => cell.IsText && !cell.Text.AsSpan().ContainsAnyExcept("-:+=");
        for (int row = 0; row < grid.Rows; row++)
        {
            IEnumerable<Cell> cells = Enumerable.Range(0, grid.Width(row)).Select(column => grid[row, column]);
            if (cells.All(cell => cell.IsEmpty || IsRule(cell)))
            {
                cells.ToList().ForEach(cell => grid.Replace(cell.Row, cell.Column, 0));
            }
        }
    }

    /// <summary>The separator that Excel's first line names, or else the one that yields the most numbers and known headings.</summary>
    private static char FindSeparator(string sample)
    {
        if (sample.TrimStart('"') is ['s' or 'S', 'e', 'p', '=', var named, '\r' or '\n' or '"', ..])
        {
            return named;
        }

        char[] present = [.. Separators.Where(sample.Contains)];
        char best = present.Length <= 1 ? present.FirstOrDefault(',') : present.MaxBy(separator => Score(sample, separator));
        return IsSpaced(sample, best) ? Spaces : best;
    }

    /// <summary>Whether most lines that end in a figure have cells that the separator leaves stuck together.</summary>
    private static bool IsSpaced(string sample, char separator)
    {
        static bool IsFigure(string word) => NumberText.Classify(word) != Spelling.NotANumber;
        (int spaced, int separated) = (0, 0);
        foreach (string line in sample.Split('\n', '\r').Select(line => line.Trim()).Where(line => line.Length > 0).Take(LinesSampled))
        {
            // "1,200  3,400" holds the separator, but only inside its figures.
            string[] words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            bool isParted = separator == '\t'
                ? line.Contains('\t') && !line.Split('\t').Any(cell => !IsFigure(cell) && cell.Split(' ').Count(IsFigure) > 1)
                : Array.Exists(words, word => word.Contains(separator) && !IsFigure(word));
            bool isSpaced = !isParted && words.Length > 1 && IsFigure(words[^1]);
            spaced += isSpaced ? 1 : 0;
            separated += !isSpaced && line.Contains(separator) ? 1 : 0;
        }

        return spaced > separated;
    }

    private static (int Understood, int Cells) Score(string sample, char separator)
    {
        var store = new CellStore();
        (int understood, int count) = (0, 0);
        for (var cells = new CsvScanner(new StringReader(sample), separator); cells.Next(); count++)
        {
            // A whole line can look like a heading, as punctuation in one is passed over.
            int code = store.OfText(cells.Cell);
            bool heading = store.WordOf(code) != Word.None && !cells.Cell.ContainsAny(Separators);
            understood += heading || store.KindOf(code) is CellKind.Number or CellKind.Clock or CellKind.Closed ? 1 : 0;
        }

        return (understood, understood == 0 ? count : 0);
    }
}
