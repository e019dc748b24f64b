using Stackhaul.Generation;
using static System.FormattableString;

namespace Stackhaul;

/// <summary>
/// Makes random problems, for tests and benchmarks. The same options give the same problem on every machine and in every version.
/// </summary>
public static class ProblemGenerator
{
    private const int MostSourceCost = 20;
    private const int RangePercent = 25;

    /// <summary>
    /// Makes a feasible problem. Outside the national family, supplies are 10 to 100, and the demands balance them.
    /// Where that would leave a destination without a unit, all supplies are multiplied by the least factor that gives it one.
    /// </summary>
    /// <param name="options">
    /// The kind and the size; by default, a small <see cref="ProblemFamily.Geo"/> problem with a cost follower.
    /// </param>
    /// <exception cref="ProblemException">The options make no problem, or one too large to hold.</exception>
    public static Problem Generate(GeneratorOptions? options = null)
    {
        options ??= new GeneratorOptions();
        GeneratorRules.Check(options);

        // The order of the draws is part of the promise that a seed means the same for ever.
        var random = new SeededRandom(options.Seed);
        Problem problem = options.IsList ? new LaneLists(options, random).Draw() : DrawTables(options, random);
        problem = options.Carriers > 1 ? WithCarriers(problem, options) : problem;
        problem = options.Ranges ? WithRanges(problem) : problem;
        problem = options.Profit ? WithProfit(problem, random) : problem;
        return problem.WithOptions(problem.Options with { Name = NameOf(options) });
    }

    private static Problem DrawTables(GeneratorOptions options, SeededRandom random)
    {
        Problem problem = options.Family == ProblemFamily.National ? new Country(options, random).Draw() : FullTables.Draw(options, random);
        return options.LimitedPercent > 0 ? FullTables.WithLimits(problem, new RandomLimits(random, options.LimitedPercent)) : problem;
    }

    private static Problem WithCarriers(Problem problem, GeneratorOptions options)
    {
        int own = options.Destinations - options.Served;
        return problem.WithDestinations(problem.Destinations.Select((place, at) =>
            at < own ? place : place with { Carrier = RandomFigures.Numbered("Carrier ", (at - own) % options.Carriers) }));
    }

    /// <summary>Each range holds the amount that it replaces, so the problem keeps its plans.</summary>
    private static Problem WithRanges(Problem problem)
    {
        static decimal Margin(decimal amount) => decimal.Floor(amount * RangePercent / 100);
        return problem
            .WithSources(problem.Sources.Select(place => place with { MustShip = place.Supply - Margin(place.Supply) }))
            .WithDestinations(problem.Destinations.Select(place =>
                place with { Demand = place.Demand - Margin(place.Demand), UpTo = place.Demand + Margin(place.Demand) }));
    }

    /// <summary>Every destination pays one price, about which some lanes gain and others lose.</summary>
    private static Problem WithProfit(Problem problem, SeededRandom random)
    {
        decimal price = decimal.Floor(problem.Cost.Figures().Average(lane => lane.Figure)) * (problem.IsNetwork ? 2 : 1);
        return problem
            .WithProfit(problem.Cost.Select(lane => (lane.Column < problem.Destinations.Count ? price : 0) - lane.Figure))
            .WithSources(problem.Sources.Select(place => place with { Cost = random.Between(1, MostSourceCost) }));
    }

    private static string NameOf(GeneratorOptions options) => string.Concat(
        options.Follower is { } goal
            ? Invariant($"{goal}-{options.Family}-{options.Sources}x{options.Destinations - options.Served}+{options.Served}")
            : Invariant($"classic-{options.Family}-{options.Sources}x{options.Destinations}"),
        options.Hubs > 0 ? Invariant($"-hubs{options.Hubs}") : "",
        options.Lanes is { } lanes ? Invariant($"-lanes{lanes}") : "",
        options.LimitedPercent > 0 ? Invariant($"-limits{options.LimitedPercent}") : "",
        options.Carriers > 1 ? Invariant($"-by{options.Carriers}") : "",
        options.Ranges ? "-ranges" : "",
        options.Profit ? "-profit" : "",
        Invariant($"-{options.Seed}")).ToLowerInvariant();
}
