namespace Stackhaul.Model;

/// <summary>What every problem must satisfy. Checked once, at the boundary, so that the solver can rely on it.</summary>
internal static class ProblemRules
{
    public static void Check(ProblemParts parts)
    {
        CheckOptions(parts.Options);
        CheckNames(parts);
        CheckAmounts(parts);
        CheckTable(parts, parts.Cost, "cost");
        CheckLimits(parts, parts.Capacity, "capacity");
        CheckLimits(parts, parts.Minimum, "minimum");
        FollowerRules.Check(parts);
    }

    private static void CheckOptions(ProblemOptions options)
    {
        if (options.Unit <= 0)
        {
            throw new ProblemException($"The unit is {options.Unit}", $"Give a unit above 0, or none");
        }

        if (options.Measure is not (Measure.Cost or Measure.Profit or Measure.Distance))
        {
            throw new ProblemException(
                $"The measure {options.Measure} is unknown", $"Use Measure.Cost, Measure.Profit or Measure.Distance");
        }

        CheckParty(options.Surplus);
    }

    private static void CheckParty(Party party)
    {
        if (party is not (Party.Leader or Party.Follower))
        {
            throw new ProblemException($"A party is neither the leader nor the follower", $"Use Party.Leader or Party.Follower");
        }
    }

    private static void CheckNames(ProblemParts parts)
    {
        HashSet<string> sources = NamesOf("source", parts.Sources), destinations = NamesOf("destination", parts.Destinations);
        if (sources.Count == 0 || destinations.Count == 0)
        {
            throw new ProblemException($"The problem has no {(sources.Count == 0 ? "sources" : "destinations")}", $"Give it at least one");
        }

        foreach (string hub in NamesOf("hub", parts.Hubs))
        {
            if (sources.Contains(hub) || destinations.Contains(hub))
            {
                throw new ProblemException(
                    $"\"{hub}\" is both a hub and a {(sources.Contains(hub) ? "source" : "destination")}",
                    $"Rename one, or drop the hub: goods may pass through any place");
            }
        }
    }

    private static HashSet<string> NamesOf(string kind, IReadOnlyList<IPlace> places)
    {
        var names = new HashSet<string>(places.Count, StringComparer.Ordinal);
        foreach (IPlace? place in places)
        {
            if (place is null)
            {
                throw new ProblemException($"A {kind} is null", $"Leave it out of the list");
            }

            if (string.IsNullOrWhiteSpace(place.Name))
            {
                throw new ProblemException($"The name of {kind} {names.Count + 1} is empty", $"Give every {kind} a name");
            }

            if (!names.Add(place.Name))
            {
                throw new ProblemException($"Two {kind}s are named \"{place.Name}\"", $"Rename one, or merge them");
            }
        }

        return names;
    }

    private static void CheckAmounts(ProblemParts parts)
    {
        foreach (Source source in parts.Sources)
        {
            CheckAmount(source, "supply", source.Supply, parts.Options.Unit);
            CheckAmount(source, "least shipment", source.MustShip);
        }

        foreach (Destination destination in parts.Destinations)
        {
            CheckAmount(destination, "demand", destination.Demand, parts.Options.Unit);
            CheckAmount(destination, "upper limit", destination.UpTo.GetValueOrDefault());
            CheckParty(destination.ServedBy);
        }

        foreach (Hub hub in parts.Hubs)
        {
            CheckAmount(hub, "capacity", hub.Capacity.GetValueOrDefault());
        }
    }

    private static void CheckAmount(IPlace place, string what, decimal amount, decimal? unit = null)
    {
        if (amount < 0)
        {
            throw new ProblemException($"The {what} of \"{place.Name}\" is {amount}", $"Give an amount of 0 or more");
        }

        if (unit is { } step && amount % step != 0)
        {
            throw new ProblemException(
                $"The {what} of \"{place.Name}\" is {amount}, which is no multiple of the unit {step}", $"Change the amount or the unit");
        }
    }

    private static void CheckTable(ProblemParts parts, LaneTable table, string what)
    {
        int places = parts.Sources.Count + parts.Hubs.Count + parts.Destinations.Count;
        (int rows, int columns) = parts.IsNetwork ? (places, places) : (parts.Sources.Count, parts.Destinations.Count);
        if (table.Rows != rows || table.Columns != columns)
        {
            string shape = parts.IsNetwork ? "a row and a column for every place" : "a row per source and a column per destination";
            throw new ProblemException($"The {what} table is {table.Rows} × {table.Columns}", $"Give it {shape}: {rows} × {columns}");
        }
    }

    private static void CheckLimits(ProblemParts parts, LaneTable? limits, string what)
    {
        if (limits is null)
        {
            return;
        }

        CheckTable(parts, limits, what);
        foreach ((int row, int column, decimal limit) in limits.Figures().Where(lane => lane.Figure < 0))
        {
            throw new ProblemException(
                $"The {what} of the lane from \"{parts.Senders()[row].Name}\" to \"{parts.Receivers()[column].Name}\" is {limit}",
                $"Give an amount of 0 or more, or none");
        }
    }
}
