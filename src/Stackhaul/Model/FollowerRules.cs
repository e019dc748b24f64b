namespace Stackhaul.Model;

/// <summary>What a problem's follower must satisfy, and which parts of the model go with which follower.</summary>
internal static class FollowerRules
{
    public static void Check(ProblemParts parts)
    {
        int served = 0;
        foreach (Destination destination in parts.Destinations)
        {
            CheckDestination(destination, parts.Follower);
            served += destination.ServedBy == Party.Follower ? 1 : 0;
        }

        if (parts.Follower is { } follower)
        {
            CheckTable(parts, follower, served);
            CheckWhatNeedsNoFollower(parts);
            CheckOneCarrierByTime(parts, follower);
        }
    }

    /// <summary>The refusal of a network that also has a follower.</summary>
    public static ProblemException NoNetworks(FormattableString what) => new(
        $"{what}, but a problem with a carrier can only have lanes from a source straight to a destination",
        $"Leave out the carrier, or replace each route by one direct lane with the route's total cost");

    private static void CheckDestination(Destination destination, Follower? follower)
    {
        if (destination.Carrier is { } name && string.IsNullOrWhiteSpace(name))
        {
            throw new ProblemException(
                $"The carrier of \"{destination.Name}\" has an empty name", $"Name the carrier, or leave the name out");
        }

        if (destination.ServedBy == Party.Follower && follower is null)
        {
            throw new ProblemException(
                $"The carrier serves \"{destination.Name}\", but has no table", $"Give the carrier's costs or times");
        }
    }

    private static void CheckTable(ProblemParts parts, Follower follower, int served)
    {
        if (follower.Table is null || follower.Goal is not (FollowerGoal.Cost or FollowerGoal.Time))
        {
            throw new ProblemException(
                $"The follower lacks a goal or a table", $"Give it FollowerGoal.Cost or FollowerGoal.Time, and a table");
        }

        if (parts.IsNetwork)
        {
            throw parts.Hubs.Count > 0 ? NoNetworks($"\"{parts.Hubs[0].Name}\" is a hub") : NoNetworks($"The problem is a network");
        }

        if (served == 0)
        {
            throw new ProblemException($"The carrier has a table, but serves no destination", $"Say which it serves, or drop the table");
        }

        (int rows, int columns, int all) = (follower.Table.Rows, follower.Table.Columns, parts.Destinations.Count);
        if (rows != parts.Sources.Count || (columns != served && columns != all))
        {
            throw new ProblemException(
                $"The carrier's table is {rows} × {columns}",
                $"Give it a row per source ({parts.Sources.Count}), and a column per destination that it serves ({served}) or per destination ({all})");
        }
    }

    private static void CheckWhatNeedsNoFollower(ProblemParts parts)
    {
        foreach (Source source in parts.Sources.Where(source => source.MustShip > 0))
        {
            throw new ProblemException(
                $"\"{source.Name}\" must ship at least {source.MustShip} (mustShip), which works only in a problem with no carrier",
                $"Leave out the carrier, or put a minimum on lanes from there instead");
        }

        foreach (Destination destination in parts.Destinations.Where(destination => destination.UpTo is { } most && most != destination.Demand))
        {
            throw new ProblemException(
                $"\"{destination.Name}\" takes up to {destination.UpTo} (upTo), which works only in a problem with no carrier",
                $"Leave out the carrier, or give each destination one fixed demand");
        }
    }

    private static void CheckOneCarrierByTime(ProblemParts parts, Follower follower)
    {
        if (follower.Goal != FollowerGoal.Time)
        {
            return;
        }

        int carriers =
            parts.Destinations.Where(place => place.ServedBy == Party.Follower).Select(place => place.Carrier).Distinct().Count();
        if (carriers > 1)
        {
            throw new ProblemException(
                $"There are {carriers} carriers, and several carriers can only minimise their cost, not their longest time",
                $"Give the carriers' costs instead of times, or let one carrier serve all their destinations");
        }
    }
}
