namespace Stackhaul.Tests.Support;

/// <summary>Small problems for each follower and tie rule. Some allow a shortage, and some count in quarters and cost in tenths.</summary>
internal static class SeededCases
{
    /// <summary>The length of a comparison with brute force. The environment variable STACKHAUL_SEEDS asks for a longer one.</summary>
    public static int Seeds { get; } = int.TryParse(Environment.GetEnvironmentVariable("STACKHAUL_SEEDS"), out int seeds) ? seeds : 1500;

    public static TheoryData<FollowerGoal?, TieRule> Kinds => new()
    {
        { FollowerGoal.Cost, TieRule.Optimistic },
        { FollowerGoal.Cost, TieRule.Pessimistic },
        { FollowerGoal.Time, TieRule.Optimistic },
        { FollowerGoal.Time, TieRule.Pessimistic },
        { null, TieRule.Optimistic },
    };

    public static void Check(FollowerGoal? goal, TieRule ties, int count, Action<Problem, RegionOptions> check)
    {
        for (int seed = 0; seed < count; seed++)
        {
            Problem problem = SmallProblems.Make(seed, goal);
            if (seed % 5 == 0)
            {
                problem = problem.Changed(amount: x => x / 4, cost: x => x / 10, figure: x => x / 10, unit: 0.25m);
            }

            Naming(seed, () =>
            {
                check(problem, new RegionOptions { Ties = ties, AllowShortage = seed % 3 != 0 });
                return problem;
            });
        }
    }

    /// <summary>Runs a step so that its failure names the seed.</summary>
    public static T Naming<T>(int seed, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception fault)
        {
            throw new InvalidOperationException($"Seed {seed} fails.", fault);
        }
    }
}
