using System.CommandLine;
using System.Diagnostics.CodeAnalysis;
using Stackhaul.Cli.Options;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Files;

namespace Stackhaul.Cli.Commands;

/// <summary>The main job. stackhaul-cluster extends it with a search on other machines.</summary>
[SuppressMessage("Performance", "CA1852", Justification = "stackhaul-cluster derives from it.")]
internal class SolveCommand : Subcommand
{
    public const int MostThreads = 4096;

    // Longer than anyone waits, and short enough for every timer.
    private const decimal MostSeconds = 1_000_000_000;

    private readonly Option<bool> bonus =
        new("--bonus") { Description = "Also work out which bonuses per item it pays to offer the carrier." };
    private readonly NumberOption timeLimit = new(
        "--time-limit",
        "SECONDS",
        "Stop searching after this long, and give the best plan so far.");
    private readonly NumberOption gap = new(
        "--gap",
        "PERCENT",
        "Stop once the plan is proved to be this close to the best. The default is 0.");
    private readonly AssumptionOptions assumptions;
    private readonly AnswerOptions answer;
    private readonly InputOptions input;

    public SolveCommand()
        : this(
            "Find your best plan, and prove that no plan is better.",
            "stackhaul solve problem.xlsx",
            "stackhaul solve lanes.csv supply.csv demand.csv --out plan.xlsx --out report.html",
            "stackhaul solve problem.xlsx --bonus --against today.csv",
            "stackhaul solve problem.json --pessimistic --time-limit 60 --json")
    {
    }

    protected SolveCommand(string description, params string[] examples)
        : base("solve", description, examples)
    {
        assumptions = new AssumptionOptions(this);
        foreach (Option option in (Option[])[bonus, Against, timeLimit, gap, Threads])
        {
            Add(option);
        }

        answer = NewAnswerOptions(this);
        input = new InputOptions(this);
    }

    protected PlanOption Against { get; } = NewAgainstOption();

    protected NumberOption Threads { get; } =
        new("--threads", "N", "Search with at most this many threads. The default is one for each core.");

    /// <inheritdoc cref="SolveRun.SidePatience"/>
    protected TimeSpan? SidePatience { get; init; }

    public static PlanOption NewAgainstOption() => new("--against", "Compare the best plan with the one that you use today.");

    public static AnswerOptions NewAnswerOptions(Command command) => new(command, "the plan", ".xlsx", ".csv", ".json", ".html");

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        SolveOptions options = ReadOptions(arguments);
        Delivery delivery = answer.Prepare(arguments, terminal, Against.WithProblem(arguments, input.Paths(arguments)));
        (Problem problem, ReadResult read) = input.ReadToSolve(arguments, options, delivery);
        if (options.AllowBonuses && problem.Follower is null)
        {
            terminal.Warn("There is no carrier to offer a bonus to, so --bonus changes nothing.");
        }

        ProposedPlan? today = Against.Read(arguments, problem, input.Options(arguments));
        var run = new SolveRun(problem, options, delivery) { Today = today, Read = read, SidePatience = SidePatience };
        return run.Answer((watched, cancellation) => Search(arguments, problem, watched, delivery, cancellation));
    }

    /// <summary>Null means that the answer is left for later.</summary>
    protected virtual Solution? Search(
        ParseResult arguments, Problem problem, SolveOptions options, Delivery delivery, CancellationToken cancellation) =>
        Solver.Solve(problem, options, cancellation);

    private SolveOptions ReadOptions(ParseResult arguments)
    {
        Assumptions assumed = assumptions.Read(arguments);
        if (arguments.GetValue(bonus) && assumed.Ties == TieRule.Pessimistic)
        {
            throw new UsageException(
                "Bonuses count on the carrier breaking ties in your favour, so --bonus cannot go with --pessimistic. Drop one of them.");
        }

        return new SolveOptions
        {
            Ties = assumed.Ties,
            AllowShortage = assumed.AllowShortage,
            AllowBonuses = arguments.GetValue(bonus),
            TimeLimit = timeLimit.Amount(arguments, 's') is { } seconds && seconds < MostSeconds
                ? TimeSpan.FromSeconds((double)seconds)
                : null,
            Gap = gap.Amount(arguments, '%').GetValueOrDefault() / 100,
            Threads = Threads.Whole(arguments, least: 1, MostThreads),
        };
    }
}
