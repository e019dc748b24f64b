using Stackhaul.Files.Json;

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
