using Stackhaul.Cli.Options;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Files;
using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Commands;

/// <summary>Shows a search's progress and gives its answer, wherever the search itself runs.</summary>
internal sealed class SolveRun(Problem problem, SolveOptions options, Delivery delivery)
{
    /// <summary>The plan to compare with.</summary>
    public ProposedPlan? Today { get; init; }

    /// <summary>The file that the problem came from, which may hold a plan of its own.</summary>
    public ReadResult? Read { get; init; }

    /// <summary>
    /// The longest that a second search, for a figure to compare with, may take; null leaves it to the first one's length.
    /// </summary>
    public TimeSpan? SidePatience { get; init; }

    /// <param name="search">Searches until it is done or cancelled. Null means that the answer is left for later.</param>
    public ExitCode Answer(Func<SolveOptions, CancellationToken, Solution?> search)
    {
        Terminal terminal = delivery.Terminal;
        Baseline? baseline = Today is null
            ? Baseline.Of(Read?.StoredPlan, problem, options)
            : new Baseline("today's plan", problem, Today, options);
        if (Watch(search) is not var (solution, sides))
        {
            return ExitCode.Success;
        }

        var solved = new SolveAnswer(solution, sides, terminal.Warnings) { Baseline = baseline, Stored = Read?.StoredPlan };
        delivery.Print(solved);
        if (solved.Plan is not null && !delivery.AsJson)
        {
            SolveStatistics work = solution.Statistics;
            terminal.Note($"Searched {Wording.Count(work.Nodes, "node")} in {Format.Seconds(work.Elapsed)}.");
        }

        delivery.Save(solved);
        return solved.Plan is null ? ExitCode.Infeasible : ExitCode.Success;
    }

    private (Solution Solution, SideFigures Sides)? Watch(Func<SolveOptions, CancellationToken, Solution?> search)
    {
        using var interrupt = new Interrupt();
        var live = new LiveProgress(delivery.Terminal, Terms.Of(problem));
        Solution? solution = search(options with { Progress = interrupt.Watching<SolveProgress>(live.Report) }, interrupt.Token);
        live.Clear();
        interrupt.KeepResult();
        if (solution is null)
        {
            return null;
        }

        TimeSpan? end = solution.Statistics.Elapsed + SidePatience;
        SolveOptions limited = end is null || options.TimeLimit < end ? options : options with { TimeLimit = end };
        return (solution, SideFigures.Of(solution, limited, hintAtBonuses: delivery.IsForPeople, interrupt.Token));
    }
}
