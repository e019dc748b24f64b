namespace Stackhaul.Tests;

public class ProblemGeneratorTests
{
    [Theory]
    [InlineData(ProblemFamily.Geo, 447810)]
    [InlineData(ProblemFamily.Uniform, 145736)]
    [InlineData(ProblemFamily.Opposed, 809776)]
    public void ASeed_KeepsItsMeaning(ProblemFamily family, int checksum)
    {
        Problem problem = ProblemGenerator.Generate(new GeneratorOptions { Family = family, Seed = 7 });
        IEnumerable<decimal> numbers =
        [
            .. problem.Sources.Select(source => source.Supply),
            .. problem.Destinations.Select(destination => destination.Demand),
            .. Lanes(problem).Select(lane => problem.Cost[lane.Source, lane.Destination].Value),
            .. Lanes(problem).Select(lane => problem.FollowerFigure(lane.Source, lane.Destination) ?? 0),
        ];
        Assert.Equal(checksum, numbers.Aggregate(0m, (sum, number) => ((sum * 31) + number) % 1_000_003));
    }

    [Theory]
    [InlineData(ProblemFamily.National, 0, null, 130737)]
    [InlineData(ProblemFamily.Geo, 0, 30, 190738)]
    [InlineData(ProblemFamily.Uniform, 3, null, 974078)]
    public void ASeed_KeepsItsMeaning_WithLimitsListsAndHubs(ProblemFamily family, int hubs, int? lanes, int checksum)
    {
        Problem problem = ProblemGenerator.Generate(
            new GeneratorOptions { Family = family, Follower = null, Hubs = hubs, Lanes = lanes, LimitedPercent = 40, Profit = true });
        IEnumerable<LaneFigure> figures = problem.FullCost.Figures().Concat(problem.Capacity.Figures());
        Assert.Equal(checksum, figures.Aggregate(0m, (sum, lane) => ((sum * 31) + lane.Column + Math.Abs(lane.Figure)) % 1_000_003));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(30, 30)]
    [InlineData(200, 3)]
    [InlineData(2, 5000)]
    public void DemandsBalanceSupplies_AndNoneIsZero(int sources, int destinations)
    {
        Problem problem = ProblemGenerator.Generate(new GeneratorOptions { Sources = sources, Destinations = destinations });
        Assert.Equal(problem.Sources.Sum(source => source.Supply), problem.Destinations.Sum(destination => destination.Demand));
        Assert.All(problem.Destinations, destination => Assert.True(destination.Demand >= 1));
        Assert.Equal((destinations + 1) / 2, problem.Destinations.Count(destination => destination.ServedBy == Party.Follower));
    }

    [Fact]
    public void GeoFigures_FollowTheDistance()
    {
        Problem problem = ProblemGenerator.Generate(new GeneratorOptions { FollowerDestinations = 10 });
        Assert.Equal("cost-geo-10x0+10-1", problem.Options.Name);
        foreach ((int source, int destination) in Lanes(problem))
        {
            (Location from, Location to) = (problem.Sources[source].Location, problem.Destinations[destination].Location);
            decimal distance = (decimal)double.Hypot(from.X - to.X, from.Y - to.Y);
            Assert.InRange(problem.Cost[source, destination].Value, 8.8m + (0.8m * distance), 10 + (1.2m * distance));
            Assert.InRange(problem.FollowerFigure(source, destination).Value, 8.8m + (0.6m * distance), 10 + (1.4m * distance));
        }
    }

    [Fact]
    public void OpposedFigures_MirrorTheCosts()
    {
        Problem problem = ProblemGenerator.Generate(new GeneratorOptions { Family = ProblemFamily.Opposed, FollowerDestinations = 10 });
        Assert.All(Lanes(problem), lane =>
            Assert.InRange(
                (problem.Cost[lane.Source, lane.Destination] + problem.FollowerFigure(lane.Source, lane.Destination)).Value, 101, 121));
    }

    [Fact]
    public void EveryMixOfOptions_GivesAFeasibleProblem_WithWhatWasAskedFor()
    {
        for (int seed = 0; seed < 600; seed++)
        {
            var random = new Random(seed);
            bool classic = random.Next(2) == 0;
            var options = new GeneratorOptions
            {
                Seed = seed,
                Family = (ProblemFamily)random.Next(4),
                Follower = classic ? null : FollowerGoal.Cost,
                Sources = random.Next(1, 5),
                Destinations = random.Next(4, 9),
                Carriers = classic ? 1 : random.Next(1, 3),
                LimitedPercent = random.Next(3) * 50,
                Ranges = classic && random.Next(2) == 0,
                Profit = random.Next(2) == 0,
            };
            bool isList = options.Family != ProblemFamily.National && random.Next(2) == 0;
            options = isList ? options with { Hubs = classic ? random.Next(3) : 0, Lanes = random.Next(15, 25) } : options;
            Problem problem = ProblemGenerator.Generate(options);
            Assert.True(Solver.Solve(problem, cancellation: TestContext.Current.CancellationToken).Plan is not null, problem.Options.Name);
            Assert.Equal((options.Hubs, classic ? 0 : options.Carriers), (problem.Hubs.Count, problem.Carriers.Count));
            Assert.True(options.LimitedPercent < 100 || problem.Capacity.Count == problem.Cost.Count);
            Assert.True(
                options.Hubs > 0 || problem.Cost.Count == Math.Min(options.Lanes ?? int.MaxValue, options.Sources * options.Destinations));
        }
    }

    [Fact]
    public void ANationalProblem_HasSpareStock_FewLargeTowns_AndACarrierForTheRemoteOnes()
    {
        Problem problem =
            ProblemGenerator.Generate(new GeneratorOptions { Family = ProblemFamily.National, Sources = 12, Destinations = 400 });
        decimal[] demands = [.. problem.Destinations.Select(town => town.Demand).Order()];
        Assert.InRange(problem.Sources.Sum(depot => depot.Supply) / demands.Sum(), 1.09m, 1.1m);
        Assert.InRange(demands[^1] / demands[200], 40, 70);
        double Remoteness(Destination town) =>
            problem.Sources.Min(depot => double.Hypot(depot.Location.X - town.Location.X, depot.Location.Y - town.Location.Y));
        ILookup<Party, double> remoteness = problem.Destinations.ToLookup(town => town.ServedBy, Remoteness);
        Assert.True(remoteness[Party.Leader].Max() < remoteness[Party.Follower].Min() + 1);
    }

    [Fact]
    public void SizesThatMakeNoProblem_AreRefused()
    {
        GeneratorOptions[] bad =
        [
            new() { Sources = 0 },
            new() { Destinations = -1 },
            new() { FollowerDestinations = 11 },
            new() { FollowerDestinations = 0 },
            new() { Follower = null, FollowerDestinations = 1 },
            new() { Carriers = 6 },
            new() { Carriers = 2, Follower = FollowerGoal.Time },
            new() { Hubs = 1 },
            new() { Lanes = 18 },
            new() { LimitedPercent = 101 },
            new() { Family = ProblemFamily.National, Sources = 11 },
            new() { Sources = 100_000, Destinations = 100_000 },
        ];
        Assert.All(bad, options => Assert.Throws<ProblemException>(() => ProblemGenerator.Generate(options)));
    }

    private static IEnumerable<(int Source, int Destination)> Lanes(Problem problem) =>
        from source in Enumerable.Range(0, problem.Sources.Count)
        from destination in Enumerable.Range(0, problem.Destinations.Count)
        select (source, destination);
}
