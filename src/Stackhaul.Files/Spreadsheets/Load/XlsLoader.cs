using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>Loads the sheets of a workbook in Excel's old binary format as grids.</summary>
internal sealed class XlsLoader(InputFile file, IExcelDataReader values, XlsRecords? records)
{
    private readonly CellStore store = new();
    private readonly Workbook book = new();
    private readonly Dictionary<int, CellFormat> formats = [];

    public static List<Grid> Load(InputFile file, Stream stream, Func<string, bool> wanted)
    {
        // The package looks code pages up by number, and has no other way to be given them.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        try
        {
            var records = XlsRecords.Of(bytes);
            using IExcelDataReader values = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(bytes));
            List<Grid> grids = new XlsLoader(file, values, records).Load(wanted);
            if (records is null && bytes.AsSpan().IndexOf("solver_adj"u8) >= 0 && grids is [var first, ..])
            {
                first.Details.Warnings.Add(
                    $"{file.Name} holds a Solver model in a format from before Excel 97, so only its tables were read. "
                    + "To have the model read, save it as xlsx.");
            }

            return grids;
        }
        catch (Exception fault) when (fault is not InputException)
        {
            // On a damaged file the package throws whatever its parsing runs into.
            bool isLocked = fault is InvalidPasswordException || bytes.AsSpan().IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0;
            throw new InputException(
                file.Name,
                isLocked ? "the workbook has a password" : "the workbook is damaged, or has a password",
                "Open it in a spreadsheet and save it as xlsx or CSV, without a password");
        }
    }

    private List<Grid> Load(Func<string, bool> wanted)
    {
        records?.DefineNames(book);
        List<Grid> grids = [];
        do
        {
            bool isWanted = values.Name is not null && wanted(values.Name);
            if (values.Name is { } name && (isWanted || book.HasSolver))
            {
                var details = new SheetDetails { Book = book, IsHidden = values.VisibleState is "hidden" or "veryhidden" };
                book.Sheets[name] = Fill(new Grid(file, name, store) { Details = details, HidesErrors = records is null });
                grids.AddRange(isWanted ? [book.Sheets[name]] : []);
            }
        }
        while (values.NextResult());
        return grids;
    }

    private Grid Fill(Grid grid)
    {
        HashSet<(int, int)> errors = records?.Describe(grid.Sheet!, grid.Details) ?? [];
        var numbers = new StoredNumbers(grid, records?.From1904 ?? false);
        for (int row = 0; values.Read(); row++)
        {
            for (int column = 0; column < values.FieldCount; column++)
            {
                int code = values.GetValue(column) switch
                {
                    null => errors.Contains((row, column)) ? store.OfUnusable("an error such as #N/A") : 0,
                    double number => numbers.Code(row, column, number, FormatOf(column)),
                    int number => numbers.Code(row, column, number, FormatOf(column)),
                    TimeSpan time => numbers.Code(row, column, time.TotalDays, new CellFormat(NumberStyle.Clock)),
                    DateTime moment => numbers.Code(row, column, numbers.DaysOf(moment), new CellFormat(StyleOf(moment, column))),
                    bool truth => store.OfText(truth ? "TRUE" : "FALSE"),
                    var other => store.OfText(other.ToString()),
                };
                _ = code != 0 && grid.TryAdd(row, column, code);
            }
        }

        foreach (CellRange range in values.MergeCells ?? [])
        {
            grid.Merge(new Area(range.FromRow, range.FromColumn, range.ToRow, range.ToColumn));
        }

        return grid;
    }

    private NumberStyle StyleOf(DateTime moment, int column) =>
        moment.Year < 1900 || FormatOf(column).Style == NumberStyle.Clock ? NumberStyle.Clock : NumberStyle.Date;

    private CellFormat FormatOf(int column)
    {
        int id = values.GetNumberFormatIndex(column);
        return formats.TryGetValue(id, out CellFormat known)
            ? known
            : formats[id] = CellFormat.Of(id, values.GetNumberFormatString(column));
    }
}
