using System.Text.RegularExpressions;
using Stackhaul.Files.Tests.Reading;
using static Stackhaul.Files.Tests.Reading.Input;

namespace Stackhaul.Files.Tests.Exchange;

/// <summary>Small seeded problems that use the whole model.</summary>
internal static class WideSamples
{
    /// <summary>
    /// An awkward problem with, by chance, lane limits, source costs, profit, and carriers or ranges as its follower allows.
    /// </summary>
    public static Problem Limited(int seed, FollowerGoal? goal)
    {
        var random = new Random(~seed);
        Problem problem = ExchangeSamples.Awkward(seed, goal);
        int carriers = goal == FollowerGoal.Cost ? random.Next(1, 4) : 1;
        Destination Shared(Destination place) =>
            place.ServedBy == Party.Follower && random.Next(carriers) is > 0 and int carrier
                ? place with { Carrier = $"C{carrier}" }
                : place;
        problem = problem.WithDestinations(problem.Destinations.Select(Shared));
        return WithLimits(random, goal is null ? WithRanges(random, problem) : problem);
    }

    /// <summary>A network whose lanes join any two places. Some cost less than nothing, so a few networks gain without end.</summary>
    public static Problem Network(int seed)
    {
        var random = new Random(seed);
        decimal unit = random.Pick(1, 1, 0.5m);
        Source[] sources = [.. Enumerable.Range(0, random.Next(1, 4)).Select(at => new Source($"S{at}", random.Next(3, 12) * unit))];
        Destination[] destinations =
            [.. Enumerable.Range(0, random.Next(1, 4)).Select(at => new Destination($"D{at}", random.Next(6) * unit))];
        Hub[] hubs = [.. Enumerable.Range(0, random.Next(4)).Select(at =>
            new Hub($"H{at}") { Capacity = random.Chance(50) ? random.Next(8) * unit : null, Cost = random.Pick(0, 0, 1.5m, 4) })];
        int places = sources.Length + hubs.Length + destinations.Length;
        Problem problem = Problem.Network(
            sources, hubs, destinations, LaneTable.FromFunction(places, places, (_, _) => random.Chance(55) ? random.Next(-1, 20) : null));
        problem = problem.WithCost(problem.Cost.Select(lane => lane.Row == problem.RowOfReceiver(lane.Column) ? null : lane.Figure));
        return WithLimits(random, WithRanges(random, problem.WithOptions(new ProblemOptions { Unit = unit })));
    }

    /// <summary>Every part of a problem, to compare two by.</summary>
    public static string SpellAll(Problem problem)
    {
        static string Table(LaneTable table) =>
            string.Join(' ', table?.Figures().Select(lane => $"{lane.Row},{lane.Column}={Number(lane.Figure)}") ?? []);
        LaneTable followers = problem.Follower is null
            ? null
            : LaneTable.FromFunction(problem.Sources.Count, problem.Destinations.Count, problem.FollowerFigure);
        object[] parts =
            [.. problem.Sources, .. problem.Hubs, .. problem.Destinations, problem.Options, problem.IsNetwork, problem.Follower?.Goal];
        string text = string.Join('\n', [.. parts, Table(problem.Cost), Table(problem.Capacity), Table(problem.Minimum), Table(followers)]);
        return Regex.Replace(text, @"\.0+\b|(?<=\.\d*[1-9])0+\b", "");
    }

    private static Problem WithRanges(Random random, Problem problem) => problem
        .WithSources(problem.Sources.Select(place => random.Chance(25) ? place with { MustShip = random.Next(1, 5) * problem.Unit * 0.7m } : place))
        .WithDestinations(problem.Destinations.Select(place =>
            random.Chance(30) ? place with { UpTo = place.Demand + (random.Next(9) * problem.Unit * 0.7m) } : place));

    private static Problem WithLimits(Random random, Problem problem)
    {
        // Most limits are no multiple of the unit, and some lie on closed lanes.
        LaneTable Limits(int percent, int least, int most) =>
            LaneTable.FromFunction(problem.Cost.Rows, problem.Cost.Columns, (row, column) =>
            random.Chance(problem.IsOpen(row, column) ? percent : percent / 8) ? random.Next(least, most) * problem.Unit * 0.7m : null);
        problem = problem.WithCapacity(Limits(random.Pick(0, 25, 60), 1, 8)).WithMinimum(Limits(random.Pick(0, 0, 8), 0, 3));
        problem =
            problem.WithSources(problem.Sources.Select(place => random.Chance(30) ? place with { Cost = random.Next(1, 9) / 2m } : place));
        return random.Chance(25) ? problem.WithOptions(problem.Options with { Measure = Measure.Profit, Currency = "€" }) : problem;
    }
}
