using System.Buffers;
using System.Globalization;
using System.Text;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Write;

/// <summary>Writes CSV cell by cell: UTF-8, commas and decimal points. It leaves its stream open.</summary>
/// <param name="stream">Where it goes.</param>
/// <param name="markEncoding">Whether to start with a byte order mark, without which Excel garbles letters beyond ASCII.</param>
internal sealed class CsvRows(Stream stream, bool markEncoding) : IDisposable
{
    // The other separators too, so that no reader mistakes the file's own.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;|\t\r\n\"");

    private readonly StreamWriter writer = new(stream, new UTF8Encoding(markEncoding), 1 << 16, leaveOpen: true);
    private bool inRow;

    /// <summary>Whether a file with these names in it needs a byte order mark.</summary>
    public static bool NeedsMark(Problem problem) =>
        !problem.Senders.Concat(problem.Receivers).Select(place => place.Name).Concat(problem.Carriers.Select(carrier => carrier.Name))
            .Concat([problem.Options.Name, problem.Options.Currency, problem.Options.DistanceUnit]).All(name => Ascii.IsValid(name));

    /// <summary>A user's name, which no spreadsheet will run as a formula.</summary>
    public void Name(string name) => Text(CellText.Protect(name, inCsv: true));

    /// <summary>Text of our own, or a name that is protected already.</summary>
    public void Text(string text) =>
        Cell(text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text);

    /// <summary>Every digit of a number; an empty cell for null.</summary>
    public void Number(decimal? number)
    {
        Span<char> digits = stackalloc char[32];
        int length = 0;
        number?.TryFormat(digits, out length, default, CultureInfo.InvariantCulture);
        digits = digits[..length];
        Cell(digits.Contains('.') ? digits.TrimEnd('0').TrimEnd('.') : digits);
    }

    public void EndRow()
    {
        writer.Write('\n');
        inRow = false;
    }

    public void Dispose() => writer.Dispose();

    private void Cell(ReadOnlySpan<char> text)
    {
        writer.Write(inRow ? "," : "");
        writer.Write(text);
        inRow = true;
    }
}
