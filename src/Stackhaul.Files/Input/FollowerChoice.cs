using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Input;

/// <summary>One of the follower's tables, as a file gives it.</summary>
/// <param name="Goal">Whether it holds costs or times.</param>
/// <param name="Table">A row per source.</param>
/// <param name="Destinations">The destination of each column, in rising order.</param>
/// <param name="Place">Where it was found.</param>
internal sealed record FollowerTable(FollowerGoal Goal, LaneTable Table, int[] Destinations, string Place);

/// <summary>Settles which of a draft's tables the follower goes by, and which destinations it serves.</summary>
internal sealed class FollowerChoice(ProblemDraft draft, ReadOptions options)
{
    // A list on the command line is split at commas, and a name may hold some.
    private const int MostPartsOfAName = 8;

    private readonly List<FollowerTable> tables = draft.Followers;
    private readonly List<Destination> destinations = draft.Destinations;

    /// <summary>Marks the draft's destinations. Returns no follower, one, or one for each goal if both are to be kept.</summary>
    public List<Follower> Make()
    {
        if (options.NoFollower)
        {
            PassOverFollower();
            return [];
        }

        ChooseGoal();
        if (options.FollowerServes is { } names)
        {
            HandOver(names);
        }

        if (tables.Count == 0 && !destinations.Exists(IsFollowers))
        {
            return [];
        }

        if (draft.IsNetwork)
        {
            throw NetworkWithFollower();
        }

        Limits.CheckTable(draft.Place, draft.Sources.Count, destinations.Count, forFollower: true);
        WarnOfLikeCarriers();
        return tables.ConvertAll(Fit);
    }

    private static bool IsFollowers(Destination destination) => destination.ServedBy == Party.Follower || destination.Carrier is not null;

    private static int FindJoined(NameIndex index, IEnumerable<string> parts) =>
        index.Find(string.Join(',', parts)) is >= 0 and var found ? found : index.Find(string.Join(", ", parts));

    private void PassOverFollower()
    {
        if (options.Follower is not null || options.FollowerServes is not null)
        {
            throw new InputException(
                draft.Place, "--follower none leaves out the carrier, but another option is about it", "Give only one of them");
        }

        if (tables.Count > 0 || destinations.Exists(IsFollowers))
        {
            draft.Origins.Add("every destination as yours, with no carrier");
        }

        Assign(_ => false);
    }

    private void ChooseGoal()
    {
        if (options.Follower is { } goal)
        {
            tables.RemoveAll(table => table.Goal != goal);
            if (tables.Count == 0)
            {
                throw new InputException(
                    draft.Place,
                    $"--follower asks for the carrier's {ProblemDraft.Figures(goal)}, but there is no table of them",
                    "Add that table, or leave out --follower");
            }
        }

        if (tables.Count > 1 && !options.KeepBothFollowers)
        {
            throw new InputException(
                draft.Place,
                $"the carrier has both costs ({tables[0].Place}) and times ({tables[1].Place})",
                "Choose with --follower cost or --follower time")
            {
                Choices = ReadChoice.Goals,
            };
        }
    }

    private void HandOver(IReadOnlyList<string> names)
    {
        if (tables.Count == 0)
        {
            throw new InputException(
                draft.Place,
                "--follower-serves names destinations, but the carrier has no table",
                "Add a table of the carrier's costs or times");
        }

        var index = new NameIndex(destinations.Select(destination => destination.Name));
        var served = new HashSet<int>();
        for (int first = 0; first < names.Count; first++)
        {
            // The longest name wins.
            int parts = Math.Min(names.Count - first, MostPartsOfAName);
            int found;
            while ((found = FindJoined(index, names.Skip(first).Take(parts))) < 0 && parts > 1)
            {
                parts--;
            }

            served.Add(found >= 0 ? found : throw index.Unknown("--follower-serves", "destination", names[first]));
            first += parts - 1;
        }

        Assign(served.Contains);
    }

    /// <summary>A destination keeps its carrier. One that changes hands goes to the only carrier, or else to the unnamed one.</summary>
    private void Assign(Func<int, bool> isFollowers)
    {
        string? only = Carriers() is [var name] ? name : null;
        for (int at = 0; at < destinations.Count; at++)
        {
            destinations[at] = isFollowers(at)
                ? destinations[at] with { ServedBy = Party.Follower, Carrier = destinations[at].Carrier ?? only }
                : destinations[at] with { ServedBy = Party.Leader, Carrier = null };
        }
    }

    private string?[] Carriers() => [.. destinations.Where(IsFollowers).Select(destination => destination.Carrier).Distinct()];

    private void WarnOfLikeCarriers()
    {
        if (!destinations.Exists(destination => destination.Carrier is not null))
        {
            return;
        }

        foreach (IGrouping<string, string> alike in Carriers().OfType<string>().GroupBy(NameIndex.Fold).Where(names => names.Count() > 1))
        {
            draft.Warnings.Add($"{Series(alike.Select(Quote))} count as different carriers. If they are one, spell its name one way.");
        }
    }

    private InputException NetworkWithFollower()
    {
        (IPlace[] senders, IPlace[] receivers) = (draft.Senders(), draft.Receivers());
        string why = draft.Hubs.Count > 0
            ? $"{Quote(draft.Hubs[0].Name)} is a hub"
            : draft.Cost!.Figures()
                .Where(lane => senders[lane.Row] is not Source || receivers[lane.Column] is not Destination)
                .Select(lane => $"a lane runs from {Quote(senders[lane.Row].Name)} to {Quote(receivers[lane.Column].Name)}")
                .FirstOrDefault("the lanes form a network");
        return new InputException(
            draft.Place,
            $"{why}, but a problem with a carrier can only have lanes from a source straight to a destination",
            "Leave out the carrier with --follower none, or replace each route by one direct lane with the route's total cost")
        {
            Choices = [ReadChoice.NoFollower],
        };
    }

    /// <summary>Makes sure that a table covers the follower's destinations, and drops its other columns unless it has them all.</summary>
    private Follower Fit(FollowerTable given)
    {
        var columns = new List<int>();
        for (int at = 0; at < destinations.Count; at++)
        {
            if (IsFollowers(destinations[at]))
            {
                int column = Array.BinarySearch(given.Destinations, at);
                columns.Add(column >= 0 ? column : throw new InputException(
                    given.Place,
                    $"the carrier serves {Quote(destinations[at].Name)}, but its {ProblemDraft.Figures(given.Goal)} do not cover that destination",
                    "Add them, or serve the destination yourself"));
            }
        }

        if (columns.Count == 0)
        {
            throw new InputException(
                given.Place,
                $"the carrier has {ProblemDraft.Figures(given.Goal)}, but serves no destination",
                "Mark its destinations (\"servedBy\": \"follower\" in JSON), name them with --follower-serves, or remove the table")
            {
                Choices = [ReadChoice.FollowerServes([.. given.Destinations.Select(at => destinations[at].Name)]), ReadChoice.NoFollower],
            };
        }

        LaneTable table = given.Table;
        bool fits = table.Columns == destinations.Count || table.Columns == columns.Count;
        return new Follower(
            given.Goal, fits ? table : LaneTable.FromFunction(table.Rows, columns.Count, (row, at) => table[row, columns[at]]));
    }
}
