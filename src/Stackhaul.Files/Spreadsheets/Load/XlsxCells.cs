using System.Globalization;
using ClosedXML.Excel;
using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>Fills and styles a workbook's cells, so that every workbook looks alike and reads back exactly.</summary>
internal static class XlsxCells
{
    public const int MostRows = 1_048_576;
    public const int MostColumns = 16_384;

    /// <summary>A user's name, as text whatever it looks like.</summary>
    public static void SetName(this IXLCell cell, string name) => cell.SetText(CellText.Protect(name, inCsv: false));

    /// <summary>Text of our own, or a name that is protected already.</summary>
    public static void SetText(this IXLCell cell, string text)
    {
        if (text.Length >= Limits.CellLength)
        {
            throw new InputException(Wording.Quote(text), "this name is longer than a workbook's cell can hold", "Shorten it, or write JSON");
        }

        // ClosedXML takes one leading apostrophe for Excel's own mark, and drops it.
        cell.Value = text.StartsWith('\'') ? "'" + text : text;
    }

    /// <summary>A number; as text if it has more than the 15 digits that Excel keeps.</summary>
    public static void SetNumber(this IXLCell cell, decimal number)
    {
        string digits = Plain.Number(number);
        if (digits.AsSpan().Trim("-0.") is var significant && significant.Length - significant.Count('.') <= 15)
        {
            cell.Value = double.Parse(digits, CultureInfo.InvariantCulture);
        }
        else
        {
            cell.Value = digits;
            cell.Style.Alignment.Horizontal = XLAlignmentHorizontalValues.Right;
        }
    }

    public static void StyleAsHeading(this IXLRange cells)
    {
        cells.Style.Font.Bold = true;
        cells.Style.Font.FontColor = XLColor.White;
        cells.Style.Fill.BackgroundColor = XLColor.FromArgb(0x1F, 0x3A, 0x5F);
    }

    /// <summary>Sets columns' widths from the text in their first rows. Measuring it would need fonts, which a server may lack.</summary>
    public static void FitColumns(this IXLWorksheet sheet, int columns, int rows)
    {
        for (int column = 1; column <= columns; column++)
        {
            int longest = Enumerable.Range(1, Math.Clamp(rows, 1, 200)).Max(row => sheet.Cell(row, column).Value.ToString(CultureInfo.InvariantCulture).Length);
            sheet.Column(column).Width = Math.Clamp(longest + 3, 10, 50);
        }
    }
}
