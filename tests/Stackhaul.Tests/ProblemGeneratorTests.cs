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
            Assert.InRange((problem.Cost[lane.Source, lane.Destination] + problem.FollowerFigure(lane.Source, lane.Destination)).Value, 101, 121));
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
            new() { Sources = 100_000, Destinations = 100_000 },
        ];
        Assert.All(bad, options => Assert.Throws<ProblemException>(() => ProblemGenerator.Generate(options)));
    }

    private static IEnumerable<(int Source, int Destination)> Lanes(Problem problem) =>
        from source in Enumerable.Range(0, problem.Sources.Count)
        from destination in Enumerable.Range(0, problem.Destinations.Count)
        select (source, destination);
}
