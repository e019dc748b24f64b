namespace Stackhaul.Cli.Shell;

/// <summary>
/// The solver's generic arithmetic cannot be compiled ahead, and compiling it takes longer than most solves. So a spare core
/// solves toy problems while the main thread reads the arguments and the files.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(SolveToys) { IsBackground = true }.Start();
        }
    }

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
