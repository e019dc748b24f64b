using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Input;

/// <summary>One of the follower's tables, as a file gives it.</summary>
/// <param name="Goal">Whether it holds costs or times.</param>
/// <param name="Table">A row per source.</param>
/// <param name="Destinations">The destination of each column, in rising order.</param>
/// <param name="Place">Where it was found.</param>
internal sealed record FollowerTable(FollowerGoal Goal, LaneTable Table, int[] Destinations, string Place);

/// <summary>All that the input holds, in any format, before the user's choice of a follower makes one problem of it.</summary>
internal sealed class ProblemDraft(string place, List<Source> sources, List<Destination> destinations, LaneTable cost)
{
    public List<FollowerTable> Followers { get; } = [];

    public ProblemOptions Options { get; set; } = new();

    public List<string> Origins { get; init; } = [];

    public List<string> Warnings { get; init; } = [];

    public static string Figures(FollowerGoal goal) => goal == FollowerGoal.Cost ? "costs" : "times";

    public ReadResult Finish(ReadOptions options)
    {
        ChooseFollower(options);
        if (options.FollowerServes is { } names)
        {
            HandToFollower(names);
        }

        try
        {
            var problem = new Problem(sources, destinations, cost, Followers.Count > 0 ? Fit(Followers[0]) : null, Options);
            return new ReadResult(problem)
            {
                SecondFollower = Followers.Count > 1 ? Fit(Followers[1]) : null,
                Origins = Origins.ConvertAll(Printable),
                Warnings = Warnings.ConvertAll(Printable),
            };
        }
        catch (ProblemException fault)
        {
            // The library's messages are a fault and a cure, a sentence each.
            string message = fault.Message.TrimEnd('.');
            int stop = message.LastIndexOf(". ", StringComparison.Ordinal);
            throw new InputException(
                place,
                char.ToLowerInvariant(message[0]) + message[1..(stop < 0 ? ^0 : stop)],
                stop < 0 ? "Correct the file" : message[(stop + 2)..]);
        }
    }

    private void ChooseFollower(ReadOptions options)
    {
        if (options.Follower is { } goal)
        {
            Followers.RemoveAll(table => table.Goal != goal);
            if (Followers.Count == 0)
            {
                throw new InputException(
                    place,
                    $"--follower asks for the follower's {Figures(goal)}, but there is no table of them",
                    "Add that table, or leave out --follower");
            }
        }

        if (Followers.Count > 1 && !options.KeepBothFollowers)
        {
            throw new InputException(
                place,
                $"the follower has both costs ({Followers[0].Place}) and times ({Followers[1].Place})",
                "Choose with --follower cost or --follower time");
        }
    }

    private void HandToFollower(IReadOnlyList<string> names)
    {
        if (Followers.Count == 0)
        {
            throw new InputException(
                place,
                "--follower-serves names destinations, but the follower has no table",
                "Add a table of the follower's costs or times");
        }

        var index = new NameIndex(destinations.Select(destination => destination.Name));
        var served = new HashSet<int>();
        for (int first = 0; first < names.Count; first++)
        {
            // A list on the command line is split at commas, and a name may hold some. The longest name wins.
            int count = Math.Min(names.Count - first, 8);
            int found;
            while ((found = FindJoined(index, names.Skip(first).Take(count))) < 0 && count > 1)
            {
                count--;
            }

            served.Add(found >= 0 ? found : throw index.Unknown("--follower-serves", "destination", names[first]));
            first += count - 1;
        }

        for (int at = 0; at < destinations.Count; at++)
        {
            destinations[at] = destinations[at] with { ServedBy = served.Contains(at) ? Party.Follower : Party.Leader };
        }
    }

    private static int FindJoined(NameIndex index, IEnumerable<string> parts) =>
        index.Find(string.Join(',', parts)) is >= 0 and var found ? found : index.Find(string.Join(", ", parts));

    /// <summary>Makes sure that a table covers the follower's destinations, and drops its other columns unless it has them all.</summary>
    private Follower Fit(FollowerTable given)
    {
        var columns = new List<int>();
        for (int at = 0; at < destinations.Count; at++)
        {
            if (destinations[at].ServedBy == Party.Follower)
            {
                int column = Array.BinarySearch(given.Destinations, at);
                columns.Add(column >= 0 ? column : throw new InputException(
                    given.Place,
                    $"the follower serves {Quote(destinations[at].Name)}, but its {Figures(given.Goal)} do not cover that destination",
                    "Add them, or leave the destination to the leader"));
            }
        }

        if (columns.Count == 0)
        {
            throw new InputException(
                given.Place,
                $"the follower has {Figures(given.Goal)}, but serves no destination",
                "Mark its destinations (\"servedBy\": \"follower\" in JSON), name them with --follower-serves, or remove the table");
        }

        return new Follower(given.Goal, given.Table.Columns == destinations.Count || given.Table.Columns == columns.Count ? given.Table : Narrow(given.Table, columns));
    }

    private static LaneTable Narrow(LaneTable table, List<int> columns) =>
        LaneTable.FromFunction(table.Rows, columns.Count, (row, column) => table[row, columns[column]]);
}
