using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.Formulas;
using Stackhaul.Files.Spreadsheets.Rewrite;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>The first step of reading spreadsheets: from bytes to a grid per text file and per sheet.</summary>
internal static class GridLoader
{
    public static List<Grid> Load(IReadOnlyList<InputFile> files, ReadOptions options)
    {
        var wanted = new NameIndex(options.Sheets ?? []);
        List<string> sheets = [];
        bool IsWanted(string sheet)
        {
            sheets.Add(sheet);
            return wanted.Names.Count == 0 || wanted.Find(sheet) >= 0;
        }

        List<Grid> grids = [];
        foreach (InputFile file in files)
        {
            FileFormat format = FileFormats.Of(file, options);
            grids.AddRange(file.Read(stream => format switch
            {
                FileFormat.Xlsx => XlsxLoader.Load(file, stream, IsWanted),
                FileFormat.Xls => XlsLoader.Load(file, stream, IsWanted),
                FileFormat.JsonArrays => [OfJson(file, stream)],
                _ => [CsvLoader.Load(file, stream, options)],
            }));
        }

        grids.ForEach(MarkChangingCells);

        // Beside other input, a block of bare figures is more likely to be the costs alone.
        if (grids.FindAll(grid => grid.CellCount > 0) is [{ SolverCells: [] } only])
        {
            grids[grids.IndexOf(only)] = ProgramInput.OfFigures(only);
        }

        var found = new NameIndex(sheets);
        return wanted.Names.FirstOrDefault(name => found.Find(name) < 0) is not { } missing ? grids
            : sheets.Count > 0 ? throw found.Unknown("--sheet", "sheet", missing)
            : throw new InputException("--sheet", $"there is no workbook to take the sheet {Quote(missing)} from", "Leave the option out");
    }

    private static Grid OfJson(InputFile file, Stream stream)
    {
        var grid = new Grid(file, null, new CellStore()) { Separator = ',', StandsFor = file.Name };
        CsvLoader.Fill(grid, JsonArrays.Rows(stream)!);
        return grid;
    }

    private static void MarkChangingCells(Grid grid)
    {
        if (grid.Details.Book is not { HasSolver: true } book)
        {
            return;
        }

        try
        {
            List<SheetArea> ranges = new References(book).Areas(new Syntax.Name(null, "solver_adj"), Scope.Of(grid)) ?? [];
            grid.SolverCells.AddRange(ranges.Where(range => range.Grid == grid).Select(range => range.Area));
        }
        catch (FormulaException)
        {
            // The name is left over from a sheet that has gone.
        }
    }
}
