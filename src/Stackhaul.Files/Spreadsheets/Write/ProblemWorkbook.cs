using ClosedXML.Excel;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.Load;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Write;

/// <summary>Writes a problem as a workbook that doubles as a template: its tables on one sheet, its settings and a guide on another.</summary>
internal static class ProblemWorkbook
{
    private const int MostCells = 5_000_000;

    private static readonly XLColor MarginColour = XLColor.FromArgb(0xE4, 0xEC, 0xF5);

    private static readonly string[] Guide =
    [
        "Type over the names and figures on the sheet Problem. Insert or delete rows and columns as you need.",
        "The first table holds what you pay per item on each lane. Write M, or nothing, where goods cannot travel.",
        "A second table, headed Follower cost or Time, has a column for each destination that a contractor serves.",
        "Without that table, you serve every destination yourself. Coordinates (x and y, or lat and lon) only draw the map.",
        "Save the workbook, then run stackhaul solve with its name.",
    ];

    public static void Write(Problem problem, Follower[] followers, Stream stream)
    {
        var layout = new ProblemSheet(problem, followers, inCsv: false);
        int rows = layout.Rows().Count();
        if (layout.Width > XlsxCells.MostColumns || rows > XlsxCells.MostRows || (long)rows * layout.Width > MostCells)
        {
            throw new InputException(
                "the workbook",
                $"it would have {Count(rows, "row")} and {Count(layout.Width, "column")}, and the limits are 1,048,576 rows, 16,384 columns and 5,000,000 cells",
                "Write CSV or JSON");
        }

        using var book = new XLWorkbook();
        WriteTables(book.AddWorksheet("Problem"), layout, problem.Destinations.Count);
        WriteSettings(book.AddWorksheet("Settings"), layout);
        book.SaveAs(stream);
    }

    private static void WriteTables(IXLWorksheet sheet, ProblemSheet layout, int destinations)
    {
        int row = 0;
        foreach ((RowKind kind, IEnumerable<Content> cells) in layout.Rows())
        {
            int column = 0;
            row++;
            foreach (Content content in cells)
            {
                Set(sheet.Cell(row, ++column), content);
            }

            if (kind == RowKind.Gap)
            {
                continue;
            }

            sheet.Range(row, 2, row, column).Style.Alignment.Horizontal = XLAlignmentHorizontalValues.Right;
            sheet.Cell(row, 1).Style.Font.Bold = true;
            if (kind == RowKind.Header)
            {
                sheet.Range(row, 1, row, column).StyleAsHeading();
            }
            else if (kind == RowKind.Margin || column > destinations + 1)
            {
                sheet.Range(row, kind == RowKind.Margin ? 1 : destinations + 2, row, column).Style.Fill.BackgroundColor = MarginColour;
            }
        }

        sheet.SheetView.FreezeColumns(1);
        sheet.FitColumns(layout.Width, row);
    }

    private static void WriteSettings(IXLWorksheet sheet, ProblemSheet layout)
    {
        int row = 0;
        foreach ((string key, Content value) in layout.Options)
        {
            sheet.Cell(++row, 1).SetText(key);
            Set(sheet.Cell(row, 2), value);
            sheet.Cell(row, 4).SetText(key switch
            {
                Settings.Name => "A title for reports.",
                Settings.Surplus => "Who decides where spare stock stays: follower (if empty) or leader.",
                _ => "Shipments are whole multiples of this. If empty: 1, or the finest decimal place of any amount.",
            });
        }

        sheet.Range(1, 1, row, 1).StyleAsHeading();
        sheet.Range(1, 2, row, 2).Style.Fill.SetBackgroundColor(MarginColour).Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left);
        sheet.FitColumns(2, row);
        sheet.Column(3).Width = 2;
        sheet.Cell(row += 2, 1).SetValue("How to fill this in").Style.Font.Bold = true;
        Array.ForEach(Guide, line => sheet.Cell(++row, 1).SetText(line));
    }

    private static void Set(IXLCell cell, Content content)
    {
        if (content.Text is { } text)
        {
            // It would come back as a line feed.
            cell.SetText(text.Contains('\r')
                ? throw new InputException(Quote(text), "a workbook cannot keep the carriage return in this name", "Remove it, or write CSV or JSON")
                : text);
        }
        else if (content.Number is { } number)
        {
            cell.SetNumber(number);
        }
    }
}
