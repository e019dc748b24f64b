using Stackhaul.Networks;

namespace Stackhaul.Floats;

/// <summary>Floats that were meant to balance seldom do. Where that alone makes a problem infeasible, this takes the hair off.</summary>
internal static class NearBalance
{
    // Some thousands of a double's last digit: what a long sum, and a division by it, can be off by.
    private const double LargestShareOfNoise = 1e-12;

    public static Problem Mend(Problem problem, List<string> warnings)
    {
        double noise = LargestShareOfNoise * problem.Destinations.Sum(place => (double)place.Demand);
        try
        {
            return LowerDemands(LowerMustShip(problem, noise, warnings), noise, warnings);
        }
        catch (Exception fault) when (fault is ProblemException or OverflowException)
        {
            // The figures are too long even so, which the solver will say.
            return problem;
        }
    }

    private static Problem LowerMustShip(Problem problem, double noise, List<string> warnings)
    {
        decimal excess = problem.Sources.Sum(source => source.MustShip) - problem.Destinations.Sum(place => place.UpTo ?? place.Demand);
        if (excess <= 0 || (double)excess > noise)
        {
            return problem;
        }

        Source largest = problem.Sources.MaxBy(source => source.MustShip)!;
        warnings.Add(Warning(problem, "The sources must ship", excess, "the destinations can take", $"what \"{largest.Name}\" must ship"));
        return problem.WithSources(
            problem.Sources.Select(source => source == largest ? source with { MustShip = source.MustShip - excess } : source));
    }

    private static Problem LowerDemands(Problem problem, double noise, List<string> warnings)
    {
        if (NetworkSolver.LeastShortage(problem) is not { } shortage || shortage == 0 || (double)shortage > noise)
        {
            return problem;
        }

        Destination[] destinations = [.. problem.Destinations];
        IReadOnlyList<Shortfall> cuts = Cuts(problem, shortage);
        foreach ((int index, decimal cut) in cuts)
        {
            Destination place = destinations[index];
            destinations[index] = place with { Demand = place.Demand - cut, UpTo = place.UpTo == place.Demand ? null : place.UpTo };
        }

        string lowered = cuts.Count == 1 ? $"the demand of \"{destinations[cuts[0].Destination].Name}\"" : "the demand";
        warnings.Add(Warning(problem, "The demands come to", shortage, "can be supplied", lowered));
        return problem.WithDestinations(destinations);
    }

    /// <summary>Where all lanes are open, any destination will do. Otherwise it takes a plan to tell who is short.</summary>
    private static IReadOnlyList<Shortfall> Cuts(Problem problem, decimal shortage) => Sensitivity.IsAFullTable(problem)
        ? [new Shortfall(problem.Destinations.Index().MaxBy(place => place.Item.Demand).Index, shortage)]
        : Solver.Solve(problem, new SolveOptions { AllowShortage = true, TimeLimit = TimeSpan.Zero }).Plan!.Unmet;

    private static string Warning(Problem problem, string asked, decimal excess, string offered, string lowered)
    {
        var sensitivity = new Sensitivity(problem);
        return $"{asked} {Sensitivity.AtMost((double)excess)} more than {offered}. That looks like the rounding of floats, so {lowered} was "
            + $"lowered by as much. {sensitivity.Effect((double)excess * sensitivity.PerItem, canTipAReply: true)}";
    }
}
