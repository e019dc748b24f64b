using Stackhaul.Files.Input;
using Stackhaul.Files.Json;
using Stackhaul.Files.Spreadsheets.Interpret;

namespace Stackhaul.Files;

/// <summary>Reads plans: JSON as the solver prints it, or a list of from, to and quantity in a CSV file or a workbook.</summary>
public static class PlanReader
{
    /// <summary>Reads a plan's shipments, bonuses and claims. It does not judge them.</summary>
    /// <param name="file">The plan.</param>
    /// <param name="problem">The problem whose places it names.</param>
    /// <param name="options">Only the decimal mark and the encoding apply.</param>
    /// <exception cref="InputException">The plan is malformed, or names a place that the problem lacks.</exception>
    public static ProposedPlan Read(InputFile file, Problem problem, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(file);
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new ReadOptions();
        return FileFormats.Of(file, options) == FileFormat.Json
            ? JsonPlanReader.Read(file, problem, options)
            : SheetPlanReader.Read(file, problem, options);
    }
}
