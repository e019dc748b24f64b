namespace Stackhaul.Bench;

/// <summary>Full tables with no follower that the generator does not make.</summary>
internal static class DenseCases
{
    public const string FloatsPrefix = "floats-";

    private const int Blobs = 5;
    private const long MassPerPixel = 100_000;

    /// <summary>Two square images of the same mass, each a few blobs over noise, and the squared distances between their pixels.</summary>
    public static Problem Images(int side)
    {
        var random = new Random(1);
        int pixels = side * side;
        var cost = new LaneTableBuilder(pixels, pixels);
        for (int from = 0; from < pixels; from++)
        {
            for (int to = 0; to < pixels; to++)
            {
                (long across, long down) = ((from % side) - (to % side), (from / side) - (to / side));
                cost.Set(from, to, (across * across) + (down * down));
            }
        }

        return new Problem(
            Image(side, random).Select((mass, pixel) => new Source($"S{pixel}", mass)),
            Image(side, random).Select((mass, pixel) => new Destination($"D{pixel}", mass)),
            cost.Build());
    }

    /// <summary>A table with a random fraction added to each cost, which makes it a float of full length.</summary>
    public static Problem WithFloats(Problem problem)
    {
        var random = new Random(1);
        double[,] costs = new double[problem.Cost.Rows, problem.Cost.Columns];
        foreach ((int row, int column, decimal cost) in problem.Cost.Figures())
        {
            costs[row, column] = (double)cost + random.NextDouble();
        }

        return problem.WithCost(LaneTable.FromMatrix(costs));
    }

    private static long[] Image(int side, Random random)
    {
        double[] light = [.. Enumerable.Range(0, side * side).Select(_ => 0.05 + (0.1 * random.NextDouble()))];
        for (int blob = 0; blob < Blobs; blob++)
        {
            (double x, double y, double radius) =
                (side * random.NextDouble(), side * random.NextDouble(), side * (0.05 + (0.15 * random.NextDouble())));
            for (int pixel = 0; pixel < light.Length; pixel++)
            {
                light[pixel] += Math.Exp(-Math.Pow(double.Hypot((pixel % side) - x, (pixel / side) - y) / radius, 2) / 2);
            }
        }

        (double allLight, long mass) = (light.Sum(), MassPerPixel * light.Length);
        long[] masses = Array.ConvertAll(light, share => (long)(share / allLight * mass));
        masses[0] += mass - masses.Sum();
        return masses;
    }
}
