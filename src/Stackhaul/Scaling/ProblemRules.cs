namespace Stackhaul.Scaling;

/// <summary>What every problem must satisfy. Checked once, at the boundary, so that the solver can rely on it.</summary>
internal static class ProblemRules
{
    public static void Check(Problem problem)
    {
        if (problem.Sources.Contains(null) || problem.Destinations.Contains(null))
        {
            throw new ProblemException($"A source or a destination is null. Leave it out of the list.");
        }

        decimal? unit = problem.Options.Unit;
        if (unit <= 0)
        {
            throw new ProblemException($"The unit is {unit}. Give a unit above 0, or none.");
        }

        CheckPlaces("source", "supply", unit, problem.Sources.Select(s => s.Name), i => problem.Sources[i].Supply);
        CheckPlaces("destination", "demand", unit, problem.Destinations.Select(d => d.Name), j => problem.Destinations[j].Demand);
        if (problem.Options.Surplus is not (Party.Leader or Party.Follower) || problem.Destinations.Any(d => d.ServedBy is not (Party.Leader or Party.Follower)))
        {
            throw new ProblemException($"A party is neither the leader nor the follower. Use Party.Leader or Party.Follower.");
        }

        (int sources, int destinations) = (problem.Sources.Count, problem.Destinations.Count);
        if (problem.Cost.Rows != sources || problem.Cost.Columns != destinations)
        {
            throw new ProblemException(
                $"The cost table is {problem.Cost.Rows} × {problem.Cost.Columns}. Give it a row per source and a column per destination: {sources} × {destinations}.");
        }

        CheckFollower(problem);
    }

    private static void CheckPlaces(string kind, string amountWord, decimal? unit, IEnumerable<string> names, Func<int, decimal> amountAt)
    {
        var seen = new HashSet<string>(StringComparer.Ordinal);
        foreach (string name in names)
        {
            decimal amount = amountAt(seen.Count);
            if (string.IsNullOrWhiteSpace(name))
            {
                throw new ProblemException($"The name of {kind} {seen.Count + 1} is empty. Give every {kind} a name.");
            }

            if (!seen.Add(name))
            {
                throw new ProblemException($"Two {kind}s are named \"{name}\". Rename one, or merge them.");
            }

            if (amount < 0)
            {
                throw new ProblemException($"The {amountWord} of \"{name}\" is {amount}. Give an amount of 0 or more.");
            }

            if (unit is { } step && amount % step != 0)
            {
                throw new ProblemException(
                    $"The {amountWord} of \"{name}\" is {amount}, which is no multiple of the unit {step}. Change the amount or the unit.");
            }
        }

        if (seen.Count == 0)
        {
            throw new ProblemException($"The problem has no {kind}s. Give it at least one.");
        }
    }

    private static void CheckFollower(Problem problem)
    {
        int served = problem.Destinations.Count(d => d.ServedBy == Party.Follower);
        if (problem.Follower is not { } follower)
        {
            if (served > 0)
            {
                string name = problem.Destinations.First(d => d.ServedBy == Party.Follower).Name;
                throw new ProblemException($"The follower serves \"{name}\", but has no table. Give the follower's costs or times.");
            }

            return;
        }

        if (follower.Table is null || follower.Goal is not (FollowerGoal.Cost or FollowerGoal.Time))
        {
            throw new ProblemException($"The follower lacks a goal or a table. Give it FollowerGoal.Cost or FollowerGoal.Time, and a table.");
        }

        if (served == 0)
        {
            throw new ProblemException($"The follower has a table, but serves no destination. Say which it serves, or drop the table.");
        }

        (int rows, int columns, int all) = (follower.Table.Rows, follower.Table.Columns, problem.Destinations.Count);
        if (rows != problem.Sources.Count || (columns != served && columns != all))
        {
            throw new ProblemException(
                $"The follower's table is {rows} × {columns}. Give it a row per source ({problem.Sources.Count}), and a column per follower's destination ({served}) or per destination ({all}).");
        }
    }
}
