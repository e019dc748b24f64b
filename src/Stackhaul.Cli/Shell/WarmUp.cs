namespace Stackhaul.Cli.Shell;

/// <summary>
/// The solver's generic arithmetic cannot be compiled ahead, and compiling it takes longer than most solves. So a spare core
/// solves a toy problem while the main thread reads the arguments and the files.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(SolveToy) { IsBackground = true }.Start();
        }
    }

    private static void SolveToy() => Solver.Solve(new Problem(
        [new("A", 2), new("B", 2)],
        [new("X", 2), new("Y", 1, Party.Follower), new("Z", 1, Party.Follower)],
        LaneTable.FromMatrix(new[,] { { 1, 1, 4 }, { 2, 4, 1 } }),
        new Follower(FollowerGoal.Cost, LaneTable.FromMatrix(new[,] { { 2, 1 }, { 1, 2 } }))));
}
