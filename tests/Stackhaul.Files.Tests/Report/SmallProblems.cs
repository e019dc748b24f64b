using CsCheck;

namespace Stackhaul.Files.Tests.Report;

internal static class SmallProblems
{
    private static readonly Location[] Locations =
        [null, Location.OnPlane(0, 0), Location.OnPlane(0, 1e308), Location.OnPlane(-3, 2), Location.OnGlobe(90, 180)];

    /// <summary>With zeros, closed lanes, negative costs, ties, shortages and odd coordinates.</summary>
    public static Gen<(Problem Problem, SolveOptions Options)> Any { get; } =
        from supplies in Gen.Int[0, 9].Array[1, 4]
        from demands in Gen.Int[0, 5].Array[1, 4]
        from contracted in Gen.Int[0, demands.Length]
        from places in Gen.Int[0, Locations.Length - 1].Select(index => Locations[index]).Array[8]
        from cost in Table(supplies.Length, demands.Length, least: -2)
        from figures in Table(supplies.Length, demands.Length, least: 0)
        from goal in Gen.Enum<FollowerGoal>()
        from surplus in Gen.Enum<Party>()
        from ties in Gen.Enum<TieRule>()
        from shortage in Gen.Bool
        select (
            new Problem(
                supplies.Select((supply, i) => new Source($"S{i}", supply) { Location = places[i] }),
                demands.Select((demand, j) => new Destination($"D{j}", demand, j < contracted ? Party.Follower : Party.Leader) { Location = places[4 + j] }),
                cost,
                contracted == 0 ? null : new Follower(goal, figures),
                new ProblemOptions { Surplus = surplus }),
            new SolveOptions { Ties = ties, AllowShortage = shortage });

    private static Gen<LaneTable> Table(int rows, int columns, int least) =>
        Gen.Int[least, 9].Array[rows * columns].Select(figures =>
            LaneTable.FromFunction(
                rows, columns, (row, column) => figures[(row * columns) + column] is var figure and < 9 ? figure / 2m : null));
}
