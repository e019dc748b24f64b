using System.Text;

namespace Stackhaul.Files.Tests.Exchange;

internal static class ExchangeSamples
{
    /// <summary>
    /// A small problem with ties, and by chance closed lanes, zeros, negative figures, decimals, a unit, surplus or shortage.
    /// </summary>
    public static Problem Awkward(int seed, FollowerGoal? goal)
    {
        var random = new Random(seed);
        (int sources, int destinations) = (random.Next(1, 6), random.Next(2, 7));
        decimal unit = new[] { 1, 1, 0.1m, 2.5m }[random.Next(4)];
        decimal[] demands = [.. Enumerable.Range(0, destinations).Select(_ => random.Next(8) * unit)];
        decimal[] supplies = new decimal[sources];
        for (decimal left = demands.Sum() + (new[] { -1, 0, 0, 0, 0, 1, 4, 9 }[random.Next(8)] * unit); left > 0; left -= unit)
        {
            supplies[random.Next(sources)] += unit;
        }

        LaneTable Table()
        {
            (int closed, int range, decimal step) = (random.Next(2) * 15, random.Next(2, 30), random.Next(2) == 0 ? 1 : 0.05m);
            return LaneTable.FromFunction(
                sources, destinations, (_, _) => random.Next(100) < closed ? null : random.Next(-3, range) * step);
        }

        return new Problem(
            supplies.Select((supply, i) => new Source($"Dépôt \"{i}\"\n", supply)),
            demands.Select((demand, j) => new Destination($"=1+{j}", demand, goal is not null && (j == 1 || random.Next(3) > 0) ? Party.Follower : Party.Leader)),
            Table(),
            goal is null ? null : new Follower(goal.Value, Table()),
            new ProblemOptions { Unit = unit, Surplus = random.Next(2) == 0 ? Party.Leader : Party.Follower });
    }

    public static Solution Solve(Problem problem) => Solver.Solve(problem, cancellation: TestContext.Current.CancellationToken);

    public static string TextOf(Problem problem, Action<Problem, Stream> write)
    {
        using var stream = new MemoryStream();
        write(problem, stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
