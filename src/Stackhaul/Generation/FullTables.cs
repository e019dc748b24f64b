namespace Stackhaul.Generation;

/// <summary>Problems in which every lane is open.</summary>
internal static class FullTables
{
    public static Problem Draw(GeneratorOptions options, SeededRandom random)
    {
        var figures = new RandomFigures(options, random);
        (Source[] sources, Destination[] destinations) = figures.Places();
        return Fill(options, sources, destinations, (source, destination) => figures.Lane(sources[source], destinations[destination]));
    }

    /// <summary>Asks for each lane's figures once, row by row. The follower's destinations come last.</summary>
    public static Problem Fill(
        GeneratorOptions options, Source[] sources, Destination[] destinations, Func<int, int, (long Leaders, long Followers)> lane)
    {
        int own = options.Destinations - options.Served;
        var cost = new LaneTableBuilder(options.Sources, options.Destinations);
        var followersTable = new LaneTableBuilder(options.Sources, options.Served);
        for (int source = 0; source < options.Sources; source++)
        {
            for (int destination = 0; destination < options.Destinations; destination++)
            {
                (long leaders, long followers) = lane(source, destination);
                cost.Set(source, destination, leaders);
                if (destination >= own)
                {
                    followersTable.Set(source, destination - own, followers);
                }
            }
        }

        return new Problem(
            sources, destinations, cost.Build(), options.Follower is { } goal ? new Follower(goal, followersTable.Build()) : null);
    }

    /// <summary>
    /// Adds limits that a plan can keep: ship the minimums, and then from each source to each destination in proportion to what
    /// is left of both. That plan has fractions, but where one with fractions exists, so does a whole one.
    /// </summary>
    public static Problem WithLimits(Problem problem, RandomLimits limits)
    {
        long[] supplies = [.. problem.Sources.Select(source => (long)source.Supply)];
        long[] demands = [.. problem.Destinations.Select(destination => (long)destination.Demand)];
        LaneTable minimum = LaneTable.FromFunction(supplies.Length, demands.Length, (source, destination) =>
        {
            if (supplies[source] == 0 || demands[destination] == 0
                || !limits.HasMinimum(supplies.Length + demands.Length, problem.Cost.Count))
            {
                return null;
            }

            (supplies[source], demands[destination]) = (supplies[source] - 1, demands[destination] - 1);
            return 1;
        });
        long total = Math.Max(1, supplies.Sum());
        return problem.WithMinimum(minimum).WithCapacity(LaneTable.FromFunction(supplies.Length, demands.Length, (source, destination) =>
        {
            long shareRoundedUp = (long)((((Int128)supplies[source] * demands[destination]) + total - 1) / total);
            long planned = (long)(minimum[source, destination] ?? 0) + shareRoundedUp;
            return limits.Capacity(Math.Min(supplies[source], demands[destination]), planned);
        }));
    }
}
