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

    /// <summary>Prints the geometric mean of the ratios of each kind of case.</summary>
    public static void Means(IEnumerable<(string Case, double Ratio)> ratios)
    {
        Console.WriteLine();
        foreach (var kind in ratios.GroupBy(entry => Cases.Load(entry.Case).Follower?.Goal, entry => entry.Ratio))
        {
            string follower = kind.Key switch { FollowerGoal.Cost => "Cost follower", FollowerGoal.Time => "Time follower", _ => "No follower" };
            Console.WriteLine($"{follower}: geometric mean {Times(Math.Exp(kind.Average(Math.Log)))}, from {Times(kind.Min())} to {Times(kind.Max())}.");
        }
    }

    public static string Name(Contender solver) => solver switch
    {
        Contender.CpSat => "CP-SAT",
        Contender.Highs => "HiGHS",
        Contender.Scip => "SCIP",
        Contender.Lemon => "LEMON",
        Contender.OrToolsFlow => "OR-Tools",
        _ => "Stackhaul",
    };

    public static string Time(double seconds) => seconds < 1e-4 ? $"{Figure(seconds * 1e6)} µs" : seconds < 1 ? $"{Figure(seconds * 1000)} ms" : $"{Figure(seconds)} s";

    public static string Time(Measurement run) => (run.Proved ? "" : "> ") + Time(run.CountedSeconds);

    public static string Times(double ratio) => $"{Figure(ratio)} ×";

    /// <summary>One run's time over another's. A run that was stopped makes it a bound.</summary>
    public static string Ratio(Measurement over, Measurement under) => !over.Proved && !under.Proved
        ? "unknown"
        : (!over.Proved ? "> " : !under.Proved ? "< " : "") + Times(over.CountedSeconds / under.CountedSeconds);

    public static string Memory(long bytes) => bytes > 0 ? $"{bytes / 1e6:N0} MB" : "not seen";

    private static string Figure(double value) => value >= 99.5 ? $"{value:N0}" : value >= 9.95 ? $"{value:0.0}" : $"{value:0.00}";
}
