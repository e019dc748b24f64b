using System.Text;
using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>Loads a text file as a grid, finding its encoding and its separator.</summary>
internal static class CsvLoader
{
    private const int SampleLength = 1 << 16;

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
        for (var cells = new CsvScanner(text, separator); cells.Next();)
        {
            if (cells.Fault is { } fault)
            {
                throw new InputException(grid[cells.Row, cells.Column].Place, fault, "Check the quotes: a cell that starts with one must end with one");
            }

            grid.TryAdd(cells.Row, cells.Column, grid.Store.OfText(cells.Cell));
        }

        return grid;
    }

    /// <summary>The separator that Excel's first line names, or else the one that yields the most numbers and known headings.</summary>
    private static char FindSeparator(string sample)
    {
        if (sample.TrimStart('"') is ['s' or 'S', 'e', 'p', '=', var named, '\r' or '\n' or '"', ..])
        {
            return named;
        }

        char[] present = [.. Separators.Where(sample.Contains)];
        return present.Length <= 1 ? present.FirstOrDefault(',') : present.MaxBy(separator => Score(sample, separator));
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
