using Stackhaul.Files.Json;
using Stackhaul.Files.Spreadsheets.Write;

namespace Stackhaul.Files;

/// <summary>Writes problems so that <see cref="ProblemReader"/> gets all of them back. Every method leaves its stream open.</summary>
public static class ProblemWriter
{
    /// <summary>
    /// Writes a problem as JSON in UTF-8, a line per place and table row. A network, or a problem too large for a table, has a line per
    /// lane.
    /// </summary>
    /// <param name="problem">The problem.</param>
    /// <param name="stream">Where it goes.</param>
    /// <param name="secondFollower">A table for the follower's other goal, as in <see cref="ReadResult.SecondFollower"/>.</param>
    public static void WriteJson(Problem problem, Stream stream, Follower? secondFollower = null) =>
        WriteJson(problem, stream, secondFollower, asList: false);

    /// <summary>Writes a problem as CSV: the costs with a Supply column and a Demand row, the follower's table, and any settings.</summary>
    /// <inheritdoc cref="WriteJson(Problem, Stream, Follower?)" path="/param"/>
    public static void WriteCsv(Problem problem, Stream stream, Follower? secondFollower = null) =>
        new ProblemSheet(problem, Followers(problem, stream, secondFollower), inCsv: true).WriteCsv(stream);

    /// <summary>Writes a problem as an Excel workbook, laid out as the CSV is, with a guide to filling it in.</summary>
    /// <inheritdoc cref="WriteJson(Problem, Stream, Follower?)" path="/param"/>
    /// <exception cref="InputException">The problem does not fit a sheet, or a name does not fit a cell.</exception>
    public static void WriteXlsx(Problem problem, Stream stream, Follower? secondFollower = null) =>
        ProblemWorkbook.Write(problem, Followers(problem, stream, secondFollower), stream);

    /// <summary>Writes JSON with a list of lanes if asked to, and else as the public method does.</summary>
    internal static void WriteJson(Problem problem, Stream stream, Follower? secondFollower, bool asList) =>
        JsonProblemWriter.Write(problem, Followers(problem, stream, secondFollower), stream, asList);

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
        _ = problem.WithFollower(second with { Goal = problem.Follower.Goal });
        return [problem.Follower, second];
    }
}
