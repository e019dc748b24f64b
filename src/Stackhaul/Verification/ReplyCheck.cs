namespace Stackhaul.Verification;

/// <summary>A plan with the reply that a carrier would choose instead, and whether only the tie rule prefers it.</summary>
internal sealed record OtherReply(Ledger Ledger, bool IsOnlyATie);

/// <summary>
/// Asks whether a carrier would do its part of a feasible plan: first for its own goal, then for the tie rule among the
/// replies that are best for it.
/// </summary>
internal static class ReplyCheck
{
    /// <summary>What the carrier would do instead; null if it would do its part.</summary>
    public static OtherReply? BestReply(Ledger ledger, Carrier carrier, TieRule ties, CancellationToken cancellation)
    {
        var table = new ReplyTable(ledger, carrier, cancellation);
        (Problem problem, Tariff tariff) = (ledger.Problem, ledger.Tariff);
        Routing routing = table.AboveMinimums();
        bool[] open = table.PerLane(problem.IsOpen, imaginary: true);
        bool gains = problem.Follower!.Goal == FollowerGoal.Cost
            ? table.Minimise(routing, open, tariff.FollowerCost).Changed
            : Hasten(problem, table, ref routing, open, cancellation);

        Func<int, int, Exact> tieBreak = ties == TieRule.Optimistic ? tariff.LeaderCost : (i, j) => -tariff.LeaderCost(i, j);
        bool tie = table.Minimise(routing, open, tieBreak).Changed;
        return gains || tie ? new OtherReply(table.With(routing), IsOnlyATie: !gains) : null;
    }

    /// <summary>Makes the longest time as short as it can be, and closes the slower lanes. Returns whether it got shorter.</summary>
    private static bool Hasten(Problem problem, ReplyTable table, ref Routing routing, bool[] open, CancellationToken cancellation)
    {
        decimal[] times = [.. table.PerLane(problem.FollowerFigure, imaginary: null).OfType<decimal>().Distinct().Order()];
        int LevelOf(int source, int destination) => Array.BinarySearch(times, problem.FollowerFigure(source, destination) ?? 0) + 1;
        int[] levels = table.PerLane(LevelOf, imaginary: 0);

        // A lane with a minimum is in use in every reply.
        int floor = table.PerLane((i, j) => table.Minimum(i, j) > 0 ? LevelOf(i, j) : 0, imaginary: 0).Max();
        int Longest(Routing plan) =>
            plan.Into.SelectMany((loads, column) => loads.Keys.Select(row => levels[(row * plan.Into.Length) + column])).Append(floor).Max();

        // The first trial is the level just below the plan's, which settles a plan that is right. One that fails leaves no trace.
        int stated = Longest(routing);
        CloseAbove(stated, open, levels);
        for (int tooFast = floor - 1, trial = stated - 1; trial > tooFast; trial = tooFast + ((Longest(routing) - tooFast) / 2))
        {
            Routing hastened = routing.Copy();
            new CycleCanceller<long>(hastened, [.. open], Array.ConvertAll(levels, level => level > trial ? 1L : 0L)).Optimise(
                cancellation);
            (tooFast, routing) = Longest(hastened) > trial ? (trial, routing) : (tooFast, hastened);
            CloseAbove(Longest(routing), open, levels);
        }

        return Longest(routing) < stated;
    }

    private static void CloseAbove(int level, bool[] open, int[] levels)
    {
        for (int lane = 0; lane < open.Length; lane++)
        {
            open[lane] &= levels[lane] <= level;
        }
    }
}
