using System.Drawing;
using System.Globalization;
using System.Text;
using System.Xml;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Stackhaul.Files.Input;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.Write;

/// <summary>Streams pages into an xlsx workbook whose names and numbers read back exactly.</summary>
internal sealed class XlsxWriter(Spreadsheet book)
{
    private const int RowsMeasured = 200;
    private const int NarrowestColumn = 10;
    private const int WidestColumn = 50;
    private const int Padding = 3;

    private static readonly Color HeadingColour = Color.FromArgb(0x1F, 0x3A, 0x5F);
    private static readonly Color ShadeColour = Color.FromArgb(0xE4, 0xEC, 0xF5);

    private readonly Dictionary<(Look Look, int? Decimals), StyleId?> styles = new() { [(Look.Plain, null)] = null };

    // The package writes only asynchronously. Nothing here goes back to the caller's context, so waiting cannot deadlock.
    public static void Write(Stream stream, IEnumerable<XlsxPage> pages) => WriteAsync(stream, pages).GetAwaiter().GetResult();

    private static async Task WriteAsync(Stream stream, IEnumerable<XlsxPage> pages)
    {
        using Spreadsheet book = await Spreadsheet.CreateNewAsync(stream, new() { DocumentProperties = null }).ConfigureAwait(false);
        var writer = new XlsxWriter(book);
        foreach (XlsxPage page in pages)
        {
            await writer.AddAsync(page).ConfigureAwait(false);
        }

        await book.FinishAsync().ConfigureAwait(false);
    }

    private static WorksheetOptions OptionsOf(XlsxPage page)
    {
        var options = new WorksheetOptions
        {
            FrozenRows = page.FrozenRows > 0 ? page.FrozenRows : null,
            FrozenColumns = page.FrozenColumns > 0 ? page.FrozenColumns : null,
        };

        // Widths come from counts of characters. Measuring text would need fonts, which a server may lack.
        var cells = page.Rows.Take(RowsMeasured).SelectMany(row => row.Index());
        var columns = cells.GroupBy(cell => cell.Index, cell => WidthOf(cell.Item)).ToList();
        foreach (IGrouping<int, int> column in columns)
        {
            int fitted = Math.Clamp(column.Max() + Padding, NarrowestColumn, WidestColumn);
            options.Column(column.Key + 1).Width = page.Widths.GetValueOrDefault(column.Key, fitted);
        }

        if (page.Filtered)
        {
            options.AutoFilter = new AutoFilterOptions($"A1:{SpreadsheetUtility.GetColumnName(columns.Count)}{page.Rows.Count()}");
        }

        return options;
    }

    private static int WidthOf(XlsxCell cell)
    {
        string? shown = cell switch
        {
            { Number: { } number, Decimals: { } decimals } => number.ToString($"N{decimals}", CultureInfo.InvariantCulture),
            { Number: { } number } => Plain.Number(number),
            _ => cell.Text,
        };
        return (shown?.Length ?? 0) + (cell.Look.HasFlag(Look.Indented) ? Padding : 0);
    }

    /// <summary>
    /// Spells what XML cannot keep as <c>_x0001_</c>, and guards text that is spelt so already. The package does neither.
    /// </summary>
    private static string Escape(string text)
    {
        if (text.Length >= Limits.CellLength)
        {
            throw new InputException(
                Wording.Quote(text), "this name is longer than a workbook's cell can hold", "Shorten it, or write JSON");
        }

        var escaped = new StringBuilder(text.Length);
        for (int at = 0; at < text.Length; at++)
        {
            if (char.IsSurrogatePair(text, at))
            {
                escaped.Append(text, at++, 2);
            }
            else if (!XmlConvert.IsXmlChar(text[at]) || text[at] == '\r' || StartsEscape(text.AsSpan(at)))
            {
                escaped.Append(CultureInfo.InvariantCulture, $"_x{(int)text[at]:X4}_");
            }
            else
            {
                escaped.Append(text[at]);
            }
        }

        return escaped.ToString();
    }

    private static bool StartsEscape(ReadOnlySpan<char> text) => text is ['_', 'x' or 'X', var digit, ..] && char.IsAsciiHexDigit(digit);

    private static bool ExcelKeeps(string digits) =>
        digits.AsSpan().Trim("-0.") is var significant && significant.Length - significant.Count('.') <= XlsxLimits.Digits;

    private static Style StyleOf(Look look, int? decimals)
    {
        var style = new Style();
        bool heading = look.HasFlag(Look.Heading);
        style.Font.Bold = heading || look.HasFlag(Look.Bold);
        style.Font.Color = heading ? Color.White : null;
        style.Fill.Color = heading ? HeadingColour : look.HasFlag(Look.Shaded) ? ShadeColour : null;
        style.Alignment.Horizontal = look.HasFlag(Look.Right) ? HorizontalAlignment.Right
            : look.HasFlag(Look.Left) ? HorizontalAlignment.Left
            : HorizontalAlignment.None;
        style.Alignment.Indent = look.HasFlag(Look.Indented) ? 2 : 0;
        style.Alignment.WrapText = look.HasFlag(Look.Wrapped);
        style.Format = decimals is { } places ? NumberFormat.Custom(("#,##0." + new string('0', places)).TrimEnd('.')) : null;
        return style;
    }

    private async Task AddAsync(XlsxPage page)
    {
        await book.StartWorksheetAsync(page.Title, OptionsOf(page)).ConfigureAwait(false);
        List<StyledCell> cells = [];
        foreach (IEnumerable<XlsxCell> row in page.Rows)
        {
            cells.Clear();
            cells.AddRange(row.Select(Styled));
            await book.AddRowAsync(cells).ConfigureAwait(false);
        }
    }

    private StyledCell Styled(XlsxCell cell)
    {
        if (cell.Number is not { } number)
        {
            return new StyledCell(cell.Text is null ? null : Escape(cell.Text), StyleIdOf(cell.Look, null));
        }

        string digits = Plain.Number(number);
        return ExcelKeeps(digits)
            ? new StyledCell(double.Parse(digits, CultureInfo.InvariantCulture), StyleIdOf(cell.Look, cell.Decimals))
            : new StyledCell(digits, StyleIdOf(cell.Look | Look.Right, null));
    }

    private StyleId? StyleIdOf(Look look, int? decimals) =>
        styles.TryGetValue((look, decimals), out StyleId? known)
            ? known
            : styles[(look, decimals)] = book.AddStyle(StyleOf(look, decimals));
}
