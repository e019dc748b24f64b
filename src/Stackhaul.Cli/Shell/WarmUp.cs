using System.Runtime.CompilerServices;

namespace Stackhaul.Cli.Shell;

/// <summary>
/// Except in native code, loading and compiling the solver takes longer than most solves. So a spare core solves toy problems
/// while the main thread reads the arguments and the files.
/// </summary>
internal static class WarmUp
{
    // Reading a file of this size takes longer than warming up for it.
    private const long LargeFileBytes = 1 << 20;

    // Enough rows and columns to reach the simplex's vector scan and its coarse start.
    private const int TableSide = 160;

    public static void Start(string[] arguments)
    {
        if (RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1)
        {
            new Thread(() => Run(arguments)) { IsBackground = true }.Start();
        }
    }

    private static void Run(string[] arguments)
    {
        if (Array.Exists(arguments, IsLargeFile))
        {
            Solver.Solve(
                ProblemGenerator.Generate(new GeneratorOptions { Follower = null, Sources = TableSide, Destinations = TableSide }));
        }

        SolveToys();
    }

    private static bool IsLargeFile(string argument) =>
        File.Exists(argument) && new FileInfo(argument) is { Exists: true, Length: > LargeFileBytes };

    // First what every solve needs, with a follower that agrees with the leader; then the search, with one that does not;
    // and last the reply that tells what the plan costs if ties go the other way.
    private static void SolveToys()
    {
        SolveToy(new[,] { { 1, 2 }, { 2, 1 } });
        Solution solution = SolveToy(new[,] { { 2, 1 }, { 1, 2 } });
        Responder.Respond(solution.Problem, ProposedPlan.From(solution.Plan!));
    }

    private static Solution SolveToy(int[,] followerCost) => Solver.Solve(new Problem(
        [new("A", 2), new("B", 2)],
        [new("X", 2), new("Y", 1, Party.Follower), new("Z", 1, Party.Follower)],
        LaneTable.FromMatrix(new[,] { { 1, 1, 4 }, { 2, 4, 1 } }),
        new Follower(FollowerGoal.Cost, LaneTable.FromMatrix(followerCost))));
}
