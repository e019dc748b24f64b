using System.Globalization;
using Stackhaul.Generation;

namespace Stackhaul;

/// <summary>Makes random problems, for tests and benchmarks. The same options give the same problem on every machine and in every version.</summary>
public static class ProblemGenerator
{
    private const int Side = 1000;

    /// <summary>
    /// Makes a feasible problem with every lane open. Supplies are 10 to 100, and the demands balance them.
    /// Where that would leave a destination without a unit, all supplies are multiplied by the least factor that gives it one.
    /// </summary>
    /// <param name="options">The kind and the size; by default, a small <see cref="ProblemFamily.Geo"/> problem with a cost follower.</param>
    /// <exception cref="ProblemException">The sizes make no problem, or one too large to hold.</exception>
    public static Problem Generate(GeneratorOptions? options = null)
    {
        options ??= new GeneratorOptions();
        int served = options.FollowerDestinations ?? (options.Follower is null ? 0 : options.Destinations - (options.Destinations / 2));
        Check(options, served);
        int own = options.Destinations - served;
        var cost = new LaneTableBuilder(options.Sources, options.Destinations);
        var figures = new LaneTableBuilder(options.Sources, served);

        // The order of the draws is part of the promise that a seed means the same for ever.
        var random = new SeededRandom(options.Seed);
        (long[] supplies, long[] demands) = DrawAmounts(random, options.Sources, options.Destinations);
        Location?[] origins = DrawLocations(random, options.Family, options.Sources);
        Location?[] ends = DrawLocations(random, options.Family, options.Destinations);
        for (int source = 0; source < options.Sources; source++)
        {
            for (int destination = 0; destination < options.Destinations; destination++)
            {
                (int leaders, int followers) = DrawLane(random, options.Family, origins[source], ends[destination]);
                cost.Set(source, destination, leaders);
                if (destination >= own)
                {
                    figures.Set(source, destination - own, followers);
                }
            }
        }

        return new Problem(
            supplies.Select((supply, i) => new Source(Numbered("S", i), supply) { Location = origins[i] }),
            demands.Select((demand, j) => new Destination(Numbered("D", j), demand, j < own ? Party.Leader : Party.Follower) { Location = ends[j] }),
            cost.Build(),
            options.Follower is { } goal ? new Follower(goal, figures.Build()) : null,
            new ProblemOptions { Name = NameOf(options, served) });
    }

    private static void Check(GeneratorOptions options, int served)
    {
        if (!Enum.IsDefined(options.Family))
        {
            throw new ProblemException($"The family {options.Family} is unknown. Use Geo, Uniform or Opposed.");
        }

        if (options.Sources < 1 || options.Destinations < 1)
        {
            throw new ProblemException($"A problem cannot have {options.Sources} sources and {options.Destinations} destinations. Ask for at least one of each.");
        }

        if (options.Follower is null && served != 0)
        {
            throw new ProblemException($"There is no follower to serve {served} destinations. Ask for a follower, or give it no destinations.");
        }

        if (options.Follower is not null && (served < 1 || served > options.Destinations))
        {
            throw new ProblemException($"The follower cannot serve {served} of {options.Destinations} destinations. Give it 1 to {options.Destinations}.");
        }
    }

    private static (long[] Supplies, long[] Demands) DrawAmounts(SeededRandom random, int sources, int destinations)
    {
        long[] Draw(int count) => [.. Enumerable.Range(0, count).Select(_ => (long)random.Between(10, 100))];
        (long[] supplies, long[] weights) = (Draw(sources), Draw(destinations));
        long factor = ((destinations - 1) / supplies.Sum()) + 1;
        supplies = Array.ConvertAll(supplies, supply => supply * factor);

        // Each destination gets a unit, and the rest by weight. Rounding the running total keeps the sum exact.
        (long rest, long allWeights, long weightSoFar, long given) = (supplies.Sum() - destinations, weights.Sum(), 0, 0);
        long[] demands = new long[destinations];
        for (int destination = 0; destination < destinations; destination++)
        {
            weightSoFar += weights[destination];
            long due = (long)((Int128)rest * weightSoFar / allWeights);
            (demands[destination], given) = (1 + due - given, due);
        }

        return (supplies, demands);
    }

    private static Location?[] DrawLocations(SeededRandom random, ProblemFamily family, int count) => family == ProblemFamily.Geo
        ? [.. Enumerable.Range(0, count).Select(_ => Location.OnPlane(random.Between(0, Side), random.Between(0, Side)))]
        : new Location?[count];

    private static (int Leaders, int Followers) DrawLane(SeededRandom random, ProblemFamily family, Location? from, Location? to)
    {
        if (from is not null && to is not null)
        {
            // Whole coordinates, a correctly rounded root and whole arithmetic after it: no machine can differ.
            (double east, double north) = (from.X - to.X, from.Y - to.Y);
            int tenths = (int)Math.Sqrt(100 * ((east * east) + (north * north)));
            return (10 + (tenths * random.Between(800, 1200) / 10_000), 10 + (tenths * random.Between(600, 1400) / 10_000));
        }

        int cost = random.Between(1, 100);
        return (cost, family == ProblemFamily.Opposed ? 111 - cost + random.Between(-10, 10) : random.Between(1, 100));
    }

    private static string Numbered(string prefix, int index) => prefix + (index + 1).ToString(CultureInfo.InvariantCulture);

    private static string NameOf(GeneratorOptions options, int served) => (options.Follower is { } goal
        ? FormattableString.Invariant($"{goal}-{options.Family}-{options.Sources}x{options.Destinations - served}+{served}-{options.Seed}")
        : FormattableString.Invariant($"classic-{options.Family}-{options.Sources}x{options.Destinations}-{options.Seed}")).ToLowerInvariant();
}
