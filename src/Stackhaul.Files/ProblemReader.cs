using Stackhaul.Files.Exchange;
using Stackhaul.Files.Input;
using Stackhaul.Files.Json;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.Interpret;
using Stackhaul.Files.Spreadsheets.Load;
using Stackhaul.Files.Spreadsheets.SolverModel;

namespace Stackhaul.Files;

/// <summary>Reads problems from JSON, CSV, Excel and DIMACS files. Safe to call from several threads.</summary>
public static class ProblemReader
{
    /// <summary>Reads the problem in one file.</summary>
    /// <exception cref="InputException">The file cannot be read, holds no sound problem, or can be read in two ways.</exception>
    public static ReadResult Read(string path, ReadOptions? options = null) => Read([InputFile.FromPath(path)], options);

    /// <summary>Reads one problem from one JSON or DIMACS file, or from any number of CSV files and workbooks, in any order.</summary>
    /// <exception cref="InputException">The files cannot be read, hold no sound problem, or can be read in two ways.</exception>
    public static ReadResult Read(IReadOnlyList<InputFile> files, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(files);
        ArgumentOutOfRangeException.ThrowIfZero(files.Count);
        options ??= new ReadOptions();
        foreach (InputFile file in files)
        {
            FileFormat format = FileFormats.Of(file, options);
            if (format is FileFormat.Json or FileFormat.Dimacs)
            {
                return files.Count == 1
                    ? (format == FileFormat.Json ? JsonProblemReader.Read(file, options) : new DimacsReader(file, options).Read()).Finish(options)
                    : throw new InputException(
                        file.Name, "this file holds a whole problem, but other files were given too", "Give it alone");
            }
        }

        return ReadSheets(files, options).Finish(options);
    }

    private static ProblemDraft ReadSheets(IReadOnlyList<InputFile> files, ReadOptions options)
    {
        List<Grid> grids = GridLoader.Load(files, options);
        List<string> warnings = [.. grids.SelectMany(grid => grid.Details.Warnings)];
        ProblemDraft draft = SolverModels.Read(grids, options, warnings) is { } model
            ? SheetProblemReader.ReadBeside(model.Draft, model.Ledger, grids, options)
            : SheetProblemReader.Read(grids, options);
        draft.Warnings.InsertRange(0, warnings);
        return draft;
    }
}
