using Stackhaul.Bench.Solvers;

namespace Stackhaul.Bench.Results;

/// <summary>Prints Markdown tables, a row as soon as it is measured, and words their figures.</summary>
internal static class Table
{
    public static void Head(params string[] headings)
    {
        Row(headings);
        Row([.. headings.Select((_, column) => column == 0 ? "---" : "--:")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    /// <summary>Prints the geometric mean of each kind of case's ratios. Where a run was stopped, the mean is a bound too.</summary>
    public static void Means(IEnumerable<(Measurement Over, Measurement Under)> pairs)
    {
        Console.WriteLine();
        foreach (var kind in pairs.GroupBy(pair => Cases.Goal(pair.Over.Job.Case)))
        {
            double[] ratios = [.. kind.Select(pair => pair.Over.CountedSeconds / pair.Under.CountedSeconds)];
            string follower =
                kind.Key switch { FollowerGoal.Cost => "Cost follower", FollowerGoal.Time => "Time follower", _ => "No follower" };
            string bound = (kind.All(pair => pair.Over.Proved), kind.All(pair => pair.Under.Proved)) switch
            {
                (true, true) => "",
                (false, true) => "at least ",
                (true, false) => "at most ",
                _ => "(counting stopped runs as their limits) ",
            };
            double mean = Math.Exp(ratios.Average(Math.Log));
            Console.WriteLine($"{follower}: geometric mean {bound}{Times(mean)}, from {Times(ratios.Min())} to {Times(ratios.Max())}.");
        }
    }

    public static string Name(Contender solver) => solver switch
    {
        Contender.CpSat => "CP-SAT",
        Contender.Highs => "HiGHS",
        Contender.Scip => "SCIP",
        Contender.Lemon => "LEMON",
        Contender.OrToolsFlow => "OR-Tools",
        Contender.CostScaling => "Cost scaling",
        Contender.CapacityScaling => "Capacity scaling",
        Contender.CycleCanceling => "Cycle cancelling",
        Contender.Pot => "POT",
        _ => "Stackhaul",
    };

    public static string Time(double seconds) => seconds switch
    {
        < 1e-4 => $"{Figure(seconds * 1e6)} µs",
        < 1 => $"{Figure(seconds * 1000)} ms",
        _ => $"{Figure(seconds)} s",
    };

    public static string Time(Measurement run) => (run.Proved ? "" : "> ") + Time(run.CountedSeconds);

    public static string Times(double ratio) => $"{Figure(ratio)} ×";

    /// <summary>One run's time over another's. A run that was stopped makes it a bound.</summary>
    public static string Ratio(Measurement over, Measurement under) => !over.Proved && !under.Proved
        ? "unknown"
        : (!over.Proved ? "> " : !under.Proved ? "< " : "") + Times(over.CountedSeconds / under.CountedSeconds);

    public static string Memory(long bytes) => bytes <= 0 ? "not seen" : bytes < 1e7 ? $"{bytes / 1e6:0.0} MB" : $"{bytes / 1e6:N0} MB";

    public static string Money(decimal? cost) => cost is null ? "none" : $"{cost:#,0.####}";

    private static string Figure(double value) => value >= 99.5 ? $"{value:N0}" : value >= 9.95 ? $"{value:0.0}" : $"{value:0.00}";
}
