using System.Globalization;

namespace Stackhaul.Generation;

/// <summary>
/// The draws that the geo, uniform and opposed families share. Their order is part of the promise that a seed keeps its meaning.
/// </summary>
internal sealed class RandomFigures(GeneratorOptions options, SeededRandom random, int side = RandomFigures.Side)
{
    public const int Side = 1000;

    private const int LeastAmount = 10, MostAmount = 100;
    private const int MostFigure = 100;
    private const int BaseFigure = 10;
    private const int LeadersNoisePerMille = 200, FollowersNoisePerMille = 400;
    private const int OpposedSum = 111, OpposedNoise = 10;

    public static string Numbered(string prefix, int index) => prefix + (index + 1).ToString(CultureInfo.InvariantCulture);

    /// <summary>Shares a total out by weights. Rounding the running total keeps the sum exact.</summary>
    public static long[] Share(long total, long[] weights)
    {
        (long allWeights, long weightSoFar, long given) = (weights.Sum(), 0, 0);
        long[] shares = new long[weights.Length];
        for (int at = 0; at < shares.Length; at++)
        {
            weightSoFar += weights[at];
            long due = (long)((Int128)total * weightSoFar / allWeights);
            (shares[at], given) = (due - given, due);
        }

        return shares;
    }

    /// <summary>Whole coordinates, a correctly rounded root and whole arithmetic after it: no machine can differ.</summary>
    public static long TenthsBetween(Location from, Location to)
    {
        (double east, double north) = (from.X - to.X, from.Y - to.Y);
        return (long)Math.Sqrt(100 * ((east * east) + (north * north)));
    }

    public long[] Amounts(int count) => [.. Enumerable.Range(0, count).Select(_ => (long)random.Between(LeastAmount, MostAmount))];

    public (Source[] Sources, Destination[] Destinations) Places()
    {
        (long[] supplies, long[] weights) = (Amounts(options.Sources), Amounts(options.Destinations));
        long factor = ((options.Destinations - 1) / supplies.Sum()) + 1;

        // Each destination gets a unit, and the rest by weight.
        long[] extras = Share((supplies.Sum() * factor) - options.Destinations, weights);
        int own = options.Destinations - options.Served;
        return (
            [.. supplies.Select((supply, at) => new Source(Numbered("S", at), supply * factor) { Location = Point() })],
            [.. extras.Select((extra, at) =>
                new Destination(Numbered("D", at), 1 + extra, at < own ? Party.Leader : Party.Follower) { Location = Point() })]);
    }

    public Location? Point() =>
        options.Family == ProblemFamily.Geo ? Location.OnPlane(random.Between(0, side), random.Between(0, side)) : null;

    public (long Leaders, long Followers) Lane(IPlace from, IPlace to)
    {
        if (from.Location is { } start && to.Location is { } end)
        {
            long tenths = TenthsBetween(start, end);
            long WithNoise(int perMille) => BaseFigure + (tenths * random.Between(1000 - perMille, 1000 + perMille) / 10_000);
            return (WithNoise(LeadersNoisePerMille), WithNoise(FollowersNoisePerMille));
        }

        int cost = random.Between(1, MostFigure);
        bool opposed = options.Family == ProblemFamily.Opposed;
        return (cost, opposed ? OpposedSum - cost + random.Between(-OpposedNoise, OpposedNoise) : random.Between(1, MostFigure));
    }
}
