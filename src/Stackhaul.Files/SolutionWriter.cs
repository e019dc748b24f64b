using Stackhaul.Files.Answers;
using Stackhaul.Files.Json;
using Stackhaul.Files.Spreadsheets.Write;

namespace Stackhaul.Files;

/// <summary>Writes a solution for programs and for spreadsheets. Each method leaves its stream open.</summary>
public static class SolutionWriter
{
    /// <summary>Writes the status, the costs, the plan and any shadow prices as UTF-8 JSON, which is also a plan file.</summary>
    public static void WriteJson(Solution solution, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(solution);
        ArgumentNullException.ThrowIfNull(stream);
        SolutionJson.Write(new SolveAnswer(solution), stream);
    }

    /// <summary>Writes the shipments as CSV, which is also a plan file. A row with no source is unmet demand.</summary>
    /// <exception cref="ArgumentException">The problem is infeasible, so there is no plan.</exception>
    public static void WriteCsv(Solution solution, Stream stream)
    {
        Plan plan = PlanOf(solution, stream);
        SolutionCsv.Write(new PlanFacts(plan), stream);
    }

    /// <summary>Writes a workbook, which is also a plan file: a summary, the shipments, the leftovers and any shadow prices.</summary>
    /// <exception cref="ArgumentException">The problem is infeasible, so there is no plan.</exception>
    /// <exception cref="IOException">The plan has more rows than a sheet can hold.</exception>
    public static void WriteXlsx(Solution solution, Stream stream)
    {
        _ = PlanOf(solution, stream);
        SolutionWorkbook.Write(new SolveAnswer(solution), stream);
    }

    private static Plan PlanOf(Solution solution, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(solution);
        ArgumentNullException.ThrowIfNull(stream);
        return solution.Plan ?? throw new ArgumentException("An infeasible problem has no plan to write.", nameof(solution));
    }
}
