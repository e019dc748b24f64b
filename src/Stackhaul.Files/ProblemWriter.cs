using Stackhaul.Files.Json;
using Stackhaul.Files.Spreadsheets.Write;

namespace Stackhaul.Files;

/// <summary>Writes problems so that <see cref="ProblemReader"/> gets all of them back. Every method leaves its stream open.</summary>
public static class ProblemWriter
{
    /// <summary>Writes a problem as JSON in UTF-8, a line per source, destination and table row.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="stream">Where it goes.</param>
    /// <param name="secondFollower">A table for the follower's other goal, as in <see cref="ReadResult.SecondFollower"/>.</param>
    public static void WriteJson(Problem problem, Stream stream, Follower? secondFollower = null) =>
        JsonProblemWriter.Write(problem, Followers(problem, stream, secondFollower), stream);

    /// <summary>Writes a problem as CSV: the costs with a Supply column and a Demand row, the follower's table, and any settings.</summary>
    /// <inheritdoc cref="WriteJson" path="/param"/>
    public static void WriteCsv(Problem problem, Stream stream, Follower? secondFollower = null) =>
        new ProblemSheet(problem, Followers(problem, stream, secondFollower), inCsv: true).WriteCsv(stream);

    /// <summary>Writes a problem as an Excel workbook, laid out as the CSV is, with a guide to filling it in.</summary>
    /// <inheritdoc cref="WriteJson" path="/param"/>
    /// <exception cref="InputException">The problem does not fit a sheet, or a name does not fit a cell.</exception>
    public static void WriteXlsx(Problem problem, Stream stream, Follower? secondFollower = null) =>
        ProblemWorkbook.Write(problem, Followers(problem, stream, secondFollower), stream);

    private static Follower[] Followers(Problem problem, Stream stream, Follower? second)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(stream);
        if (second is null)
        {
            return problem.Follower is null ? [] : [problem.Follower];
        }

        if (problem.Follower is null || problem.Follower.Goal == second.Goal)
        {
            throw new ArgumentException("A second follower needs a first one, with the other goal.", nameof(second));
        }

        // Checks the table's shape.
        _ = new Problem(problem.Sources, problem.Destinations, problem.Cost, second, problem.Options);
        return [problem.Follower, second];
    }
}
