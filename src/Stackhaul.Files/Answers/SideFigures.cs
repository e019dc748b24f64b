namespace Stackhaul.Files.Answers;

/// <summary>
/// The figures beside a solution that take solving of their own. Each may be missing, and none ever costs the user the plan.
/// </summary>
/// <param name="OtherTies">What the plan costs if ties go the other way.</param>
/// <param name="WithoutBonuses">Where bonuses were allowed: the same problem solved without them, which tells what they save.</param>
/// <param name="QuickOffer">Where they were not: a plan with bonuses that was quick to find, which tells what they could save.</param>
internal sealed record SideFigures(decimal? OtherTies = null, Solution? WithoutBonuses = null, Plan? QuickOffer = null)
{
    // A quick offer takes a few dozen ordinary solves, which nobody notices up to this size.
    private const int MostLanesForAHint = 150_000;

    // Up to this size it takes milliseconds. A clock would then only make the answer depend on how busy the machine is.
    private const int MostLanesUntimed = 2_500;

    // So wide that the search stops at its first offer.
    private const decimal AnyGap = 1_000_000;

    private static readonly TimeSpan HintPatience = TimeSpan.FromSeconds(0.5);

    // Whoever stops a search wants its plan without much more waiting.
    private static readonly TimeSpan PatienceAfterAStop = TimeSpan.FromSeconds(1);

    // A proof without bonuses can take far longer than one with them, and a good plan is enough to compare with.
    private static readonly TimeSpan LeastPatienceWithoutBonuses = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan PatienceWithoutBonusesAfterAStop = TimeSpan.FromSeconds(0.5);

    /// <summary>Just the cost under the other tie rule, however long it takes.</summary>
    public static SideFigures Of(Solution solution) =>
        new(TieRisk.OtherCostOf(solution.Plan, solution.Assumptions, CancellationToken.None));

    /// <param name="solution">What a search found.</param>
    /// <param name="options">What it was asked for.</param>
    /// <param name="hintAtBonuses">Whether to look for what bonuses could save, if they were not allowed.</param>
    /// <param name="cancellation">Gives the figures up, unless it is what stopped the search.</param>
    public static SideFigures Of(Solution solution, SolveOptions options, bool hintAtBonuses, CancellationToken cancellation)
    {
        if (solution is not { Plan: { } plan, Problem: { Follower: not null } problem })
        {
            return new SideFigures();
        }

        bool stopped = cancellation.IsCancellationRequested || solution.Statistics.Elapsed >= options.TimeLimit;
        using CancellationTokenSource? deadline = stopped ? new CancellationTokenSource(PatienceAfterAStop) : null;
        CancellationToken token = deadline?.Token ?? cancellation;
        var figures = new SideFigures(TieRisk.OtherCostOf(plan, options, token));
        if (options.AllowBonuses)
        {
            TimeSpan patience = stopped ? PatienceWithoutBonusesAfterAStop : TimeLeft(options, solution.Statistics.Elapsed);
            return figures with { WithoutBonuses = SolveAgain(problem, options with { AllowBonuses = false, TimeLimit = patience }, token) };
        }

        TimeSpan? limit = problem.Cost.Count > MostLanesUntimed ? HintPatience : null;
        SolveOptions quick = options with { AllowBonuses = true, Gap = AnyGap, Threads = 1, TimeLimit = limit };
        return hintAtBonuses && BonusesMayHelp(solution) ? figures with { QuickOffer = SolveAgain(problem, quick, token)?.Plan } : figures;
    }

    /// <summary>As long again as the first search took, within the user's limit.</summary>
    private static TimeSpan TimeLeft(SolveOptions options, TimeSpan spent)
    {
        TimeSpan wanted = spent > LeastPatienceWithoutBonuses ? spent : LeastPatienceWithoutBonuses;
        return options.TimeLimit - spent is { } left && left < wanted ? left : wanted;
    }

    private static bool BonusesMayHelp(Solution solution) =>
        solution is { Problem: { Follower.Goal: FollowerGoal.Cost, Cost.Count: <= MostLanesForAHint }, Assumptions.Ties: TieRule.Optimistic }
        && solution.Problem.Options.Measure != Measure.Distance
        && solution.Plan!.LeaderCost > solution.CentralizedPlan?.LeaderCost;

    private static Solution? SolveAgain(Problem problem, SolveOptions options, CancellationToken cancellation)
    {
        try
        {
            return cancellation.IsCancellationRequested ? null : Solver.Solve(problem, options with { Progress = null }, cancellation);
        }
        catch (ProblemException)
        {
            // The figures have too many digits for this other question.
            return null;
        }
    }
}
