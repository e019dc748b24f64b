using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>Loads the sheets of a workbook in Excel's old binary format as grids.</summary>
internal static class XlsLoader
{
    public static List<Grid> Load(InputFile file, Stream stream, Func<string, bool> wanted)
    {
        // The package looks code pages up by number, and has no other way to be given them.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using IExcelDataReader book = ExcelReaderFactory.CreateBinaryReader(stream);
            var store = new CellStore();
            List<Grid> grids = [];
            do
            {
                if (book.Name is { } name && wanted(name))
                {
                    grids.Add(Fill(new Grid(file, name, store) { HidesErrors = true }, book));
                }
            }
            while (book.NextResult());
            return grids;
        }
        catch (Exception fault) when (fault is not InputException)
        {
            // On a damaged file the package throws whatever its parsing runs into.
            throw new InputException(
                file.Name,
                fault is InvalidPasswordException ? "the workbook has a password" : "the workbook is damaged, or has a password",
                "Open it in a spreadsheet and save it as xlsx or CSV, without a password");
        }
    }

    private static Grid Fill(Grid grid, IExcelDataReader book)
    {
        for (int row = 0; book.Read(); row++)
        {
            for (int column = 0; column < book.FieldCount; column++)
            {
                int code = book.GetValue(column) switch
                {
                    null => 0,
                    double number => grid.Store.OfNumber(number),
                    int number => grid.Store.OfNumber(number),
                    TimeSpan time => StoredNumbers.Code(grid.Store, time.TotalDays, NumberStyle.Clock),
                    DateTime time when time.Year < 1900 => StoredNumbers.Code(grid.Store, time.TimeOfDay.TotalDays, NumberStyle.Clock),
                    DateTime date => StoredNumbers.OfDate(grid.Store, date),
                    var other => grid.Store.OfText(other.ToString()),
                };
                _ = code != 0 && grid.TryAdd(row, column, code);
            }
        }

        foreach (CellRange range in book.MergeCells ?? [])
        {
            grid.Merge(new Area(range.FromRow, range.FromColumn, range.ToRow, range.ToColumn));
        }

        return grid;
    }
}
