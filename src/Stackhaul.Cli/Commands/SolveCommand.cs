using System.CommandLine;
using Stackhaul.Cli.Options;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Files;
using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Commands;

internal sealed class SolveCommand : Subcommand
{
    // Longer than anyone waits, and short enough for every timer.
    private const decimal MostSeconds = 1_000_000_000;

    private readonly NumberOption timeLimit = new("--time-limit", "SECONDS", "Stop the search after this long, with the best plan so far.");
    private readonly NumberOption gap = new("--gap", "PERCENT", "Stop once the plan is proved to be within this of the best. Default: 0.");
    private readonly NumberOption threads = new("--threads", "N", "Search with at most this many threads. Default: one per core.");
    private readonly Option<bool> all = new("--all") { Description = "Print every row of a large plan." };
    private readonly JsonOption json = new();
    private readonly AssumptionOptions assumptions;
    private readonly OutputOptions output;
    private readonly InputOptions input;

    public SolveCommand()
        : base(
            "solve",
            "Find the cheapest plan, and prove it.",
            "stackhaul solve problem.xlsx",
            "stackhaul solve lanes.csv supply.csv demand.csv --out plan.xlsx --out report.html",
            "stackhaul solve problem.json --pessimistic --time-limit 60 --json")
    {
        assumptions = new AssumptionOptions(this);
        Add(timeLimit);
        Add(gap);
        Add(threads);
        Add(all);
        Add(json);
        output = new OutputOptions(this, "the plan", ".xlsx", ".csv", ".json", ".html");
        input = new InputOptions(this);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        SolveOptions options = ReadOptions(arguments);
        Outputs outputs = output.Prepare(arguments, input.Paths(arguments));
        bool asJson = arguments.GetValue(json);
        Problem problem = input.Read(arguments, terminal, describe: !asJson);

        Solution solution = Solve(problem, options, terminal);
        if (asJson)
        {
            terminal.Bytes(stream => SolutionWriter.WriteJson(solution, stream));
        }
        else
        {
            SolutionText.Write(terminal, solution, arguments.GetValue(all));
        }

        if (solution.Plan is null)
        {
            // JSON and the report can explain a shortage; a list of shipments cannot.
            outputs.Skip(terminal, "there is no plan", ".csv", ".xlsx");
        }
        else if (!asJson)
        {
            terminal.Note($"Searched {Wording.Count(solution.Statistics.Nodes, "node")} in {Format.Seconds(solution.Statistics.Elapsed)}.");
        }

        outputs.Save(terminal, (path, stream) => Write(solution, path, stream));
        return solution.Plan is null ? ExitCode.Infeasible : ExitCode.Success;
    }

    private static Solution Solve(Problem problem, SolveOptions options, Terminal terminal)
    {
        using var interrupt = new Interrupt();
        using var progress = new LiveProgress(terminal);
        terminal.Flush();
        return Solver.Solve(problem, options with { Progress = progress }, interrupt.Token);
    }

    private static void Write(Solution solution, string path, Stream stream)
    {
        switch (Outputs.ExtensionOf(path))
        {
            case ".xlsx":
                SolutionWriter.WriteXlsx(solution, stream);
                break;
            case ".csv":
                SolutionWriter.WriteCsv(solution, stream);
                break;
            case ".html":
                HtmlReport.Write(solution, stream);
                break;
            default:
                SolutionWriter.WriteJson(solution, stream);
                break;
        }
    }

    private SolveOptions ReadOptions(ParseResult arguments)
    {
        Assumptions assumed = assumptions.Read(arguments);
        return new SolveOptions
        {
            Ties = assumed.Ties,
            AllowShortage = assumed.AllowShortage,
            TimeLimit = timeLimit.Amount(arguments, 's') is { } seconds && seconds < MostSeconds ? TimeSpan.FromSeconds((double)seconds) : null,
            Gap = gap.Amount(arguments, '%').GetValueOrDefault() / 100,
            Threads = threads.Whole(arguments, least: 1, most: 4096),
        };
    }
}
