using Stackhaul.Files.Input;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Write;

/// <summary>
/// Writes a problem as a workbook that doubles as a template: its tables on one sheet, its settings and a guide on another.
/// </summary>
internal static class ProblemWorkbook
{
    private const int MostCells = 5_000_000;

    public static void Write(Problem problem, Follower[] followers, Stream stream)
    {
        var layout = new ProblemSheet(problem, followers, inCsv: false);
        int rows = layout.Rows().Count();
        if (layout.Width > XlsxLimits.Columns || rows > XlsxLimits.Rows || (long)rows * layout.Width > MostCells)
        {
            throw new InputException(
                "the workbook",
                $"it would have {Count(rows, "row")} and {Count(layout.Width, "column")}, "
                    + "and the limits are 1,048,576 rows, 16,384 columns and 5,000,000 cells",
                "Write CSV or JSON");
        }

        XlsxWriter.Write(stream, [TablesPage(layout), SettingsPage(layout)]);
    }

    private static XlsxPage TablesPage(ProblemSheet layout)
    {
        XlsxCell CellOf(Content content, RowKind kind, int column)
        {
            Look side = column == 0 ? Look.Bold : Look.Right;
            Look colour = kind == RowKind.Header ? Look.Heading : content.IsMargin ? Look.Shaded : Look.Plain;
            return new XlsxCell(content.Text, content.Number, side | colour);
        }

        var rows = layout.Rows().Select(row => row.Cells.Select((content, column) => CellOf(content, row.Kind, column)));
        return new XlsxPage("Problem", rows) { FrozenColumns = 1 };
    }

    private static XlsxPage SettingsPage(ProblemSheet layout)
    {
        IEnumerable<XlsxCell[]> settings = layout.Options.Select(setting => (XlsxCell[])
        [
            new(setting.Key, Look: Look.Heading),
            new(setting.Value.Text, setting.Value.Number, Look.Shaded | Look.Left),
            default,
            new(ProblemSheet.Explain(setting.Key)),
        ]);
        IEnumerable<XlsxCell[]> guide = ProblemSheet.Guide.Select(line => (XlsxCell[])[new(line)]);
        return new XlsxPage("Settings", [.. settings, [], [new("How to fill this in", Look: Look.Bold)], .. guide])
        {
            // The guide's lines run on over the empty cells beside them.
            Widths = { [0] = layout.Options.Max(setting => setting.Key.Length) + 3, [2] = 2 },
        };
    }
}
