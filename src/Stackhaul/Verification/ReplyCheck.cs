using System.Numerics;

namespace Stackhaul.Verification;

/// <summary>
/// Asks whether the follower would do its part of a feasible plan: first for its own goal, then for the tie rule among the
/// replies that are best for it. The rows are the sources, and last the demand that goes unmet. The columns are the follower's
/// destinations, and last the leftover that stays unshipped. That row and that column are free and instant.
/// </summary>
internal sealed class ReplyCheck
{
    private readonly Ledger ledger;
    private readonly Problem problem;
    private readonly int[] destinations;
    private readonly CancellationToken cancellation;
    private Routing routing;

    private ReplyCheck(Ledger ledger, CancellationToken cancellation)
    {
        (this.ledger, problem, this.cancellation) = (ledger, ledger.Problem, cancellation);
        destinations = [.. Enumerable.Range(0, problem.Destinations.Count).Where(j => problem.Destinations[j].ServedBy == Party.Follower)];
        routing = new Routing(Sources + 1, destinations.Length + 1);
        void Add(int row, int column, Exact goods) => routing.Add(row, column, goods.In(problem.Unit).Count);
        foreach (Load load in ledger.Loads.Where(ledger.IsFollowers))
        {
            Add(load.Source, Array.BinarySearch(destinations, load.Destination), load.Quantity);
        }

        for (int column = 0; column < destinations.Length; column++)
        {
            Add(Sources, column, ledger.Unmet(destinations[column]));
        }

        for (int source = 0; source < Sources && problem.Options.Surplus == Party.Follower; source++)
        {
            Add(source, destinations.Length, ledger.Unshipped(source));
        }
    }

    private int Sources => problem.Sources.Count;

    /// <summary>The plan with the reply that the follower would choose instead, if any, and whether only the tie rule prefers it.</summary>
    public static (Ledger? Better, bool OnlyATie) BestReply(Ledger ledger, TieRule ties, CancellationToken cancellation)
    {
        var check = new ReplyCheck(ledger, cancellation);
        Problem problem = ledger.Problem;
        bool[] open = check.PerLane(problem.IsOpen, imaginary: true);
        bool gains = problem.Follower!.Goal == FollowerGoal.Cost ? check.Minimise(open, problem.FollowerFigure) : check.Hasten(open);
        bool tie = check.Minimise(open, (i, j) => ties == TieRule.Optimistic ? problem.Cost[i, j] : -problem.Cost[i, j]);
        return (gains || tie ? check.Rerouted() : null, !gains);
    }

    private bool Minimise(bool[] open, Func<int, int, decimal?> figure)
    {
        decimal[] figures = PerLane((i, j) => figure(i, j) ?? 0, imaginary: 0m);
        int places = figures.Max(value => value.Scale);
        BigInteger Weight(decimal value) => ((Exact)value).DigitsAt(places);

        // A label falls by one weight at a step, so 64 spare bits outlast any run.
        return Weight(figures.Max(Math.Abs)) < long.MaxValue
            ? new CycleCanceller<Int128>(routing, open, Array.ConvertAll(figures, value => (Int128)(long)Weight(value))).Optimise(cancellation)
            : new CycleCanceller<BigInteger>(routing, open, Array.ConvertAll(figures, Weight)).Optimise(cancellation);
    }

    /// <summary>Makes the longest time as short as it can be, and closes the slower lanes. Returns whether it got shorter.</summary>
    private bool Hasten(bool[] open)
    {
        decimal[] times = [.. PerLane(problem.FollowerFigure, imaginary: null).OfType<decimal>().Distinct().Order()];
        int[] levels = PerLane((i, j) => Array.BinarySearch(times, problem.FollowerFigure(i, j) ?? 0) + 1, imaginary: 0);
        int Longest(Routing plan) =>
            plan.Into.SelectMany((loads, column) => loads.Keys.Select(row => levels[(row * plan.Into.Length) + column])).DefaultIfEmpty().Max();
        void CloseAbove(int level)
        {
            for (int lane = 0; lane < open.Length; lane++)
            {
                open[lane] &= levels[lane] <= level;
            }
        }

        // The first trial is the level just below the plan's, which settles a plan that is right. One that fails leaves no trace.
        int stated = Longest(routing);
        CloseAbove(stated);
        for (int tooFast = -1, trial = stated - 1; trial > tooFast; trial = tooFast + ((Longest(routing) - tooFast) / 2))
        {
            Routing hastened = routing.Copy();
            new CycleCanceller<long>(hastened, [.. open], Array.ConvertAll(levels, level => level > trial ? 1L : 0L)).Optimise(cancellation);
            (tooFast, routing) = Longest(hastened) > trial ? (trial, routing) : (tooFast, hastened);
            CloseAbove(Longest(routing));
        }

        return Longest(routing) < stated;
    }

    private T[] PerLane<T>(Func<int, int, T> real, T imaginary)
    {
        var values = new T[routing.Rows * routing.Into.Length];
        for (int row = 0, lane = 0; row < routing.Rows; row++)
        {
            for (int column = 0; column < routing.Into.Length; column++)
            {
                values[lane++] = row < Sources && column < destinations.Length ? real(row, destinations[column]) : imaginary;
            }
        }

        return values;
    }

    private Ledger Rerouted()
    {
        IEnumerable<Load> reply =
            from column in Enumerable.Range(0, destinations.Length)
            from load in routing.Into[column]
            where load.Key < Sources
            select new Load(load.Key, destinations[column], new Exact(load.Value, 0) * problem.Unit);
        return new Ledger(problem, ledger.Loads.Where(load => !ledger.IsFollowers(load)).Concat(reply));
    }
}
