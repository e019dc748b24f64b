using System.CommandLine;
using Stackhaul;
using Stackhaul.Bench;
using Stackhaul.Bench.Modes;
using Stackhaul.Bench.Results;
using Stackhaul.Bench.Solvers;
using Stackhaul.Files;

var limit = Shared<double?>("--limit", "Seconds after which a solver is stopped. Each mode has a default.");
var enough = Shared<double?>("--enough", "Stop a peer once it has taken this many times Stackhaul's time.");
var repeat = Shared<double?>("--repeat", "Repeat a solve until its runs add up to this many seconds. Default: 2.");
var milp = Shared<Contender[]>("--milp", "Try only this MILP solver: CpSat, Highs or Scip. May repeat.");
var results = Shared<string?>("--results", "Where results are kept. The MILP solvers' results in it are reused.");
var cli = Shared<string?>("--cli", "A stackhaul command. By default, the tool is packed and installed afresh.");
var chart = Shared<string?>("--chart", "Where the chart goes.");
var root = new RootCommand("Measures Stackhaul beside its peers. With no mode, runs race and classic.")
{
    limit, enough, repeat, milp, results, cli, chart,
};
root.SetAction(arguments => Run(arguments, Mode.Headline, []));

var all = new Command("all", "Every mode in turn.");
all.SetAction(arguments => Run(arguments, Mode.All, []));
root.Add(all);
foreach (Mode mode in Mode.All)
{
    var cases = new Argument<string[]>("cases") { Description = "Problem files, or names of seeded problems such as cost-geo-30x15+15-1." };
    var command = new Command(mode.Name, mode.Description) { cases };
    command.SetAction(arguments => Run(arguments, [mode], arguments.GetValue(cases) ?? []));
    root.Add(command);
}

try
{
    return args is [Worker.Word, var job]
        ? Worker.Serve(job)
        : root.Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception fault) when (fault is BenchException or InputException or ProblemException or ExchangeException or IOException)
{
    Console.Error.WriteLine($"Error: {fault.Message}");
    return 1;
}

static Option<T> Shared<T>(string name, string description) => new(name) { Description = description, Recursive = true };

void Run(ParseResult arguments, Mode[] modes, string[] cases)
{
    if (arguments.GetValue(limit) is not (null or > 0 and < 1e6) || arguments.GetValue(enough) is not (null or > 0))
    {
        throw new BenchException("--limit and --enough take a number above 0, and a limit stays under a million seconds.");
    }

    var session = new Session(Notebook.Open(arguments.GetValue(results) ?? Tools.PathOf("results.json")), arguments.GetValue(cli))
    {
        Enough = arguments.GetValue(enough),
        RepeatSeconds = arguments.GetValue(repeat) ?? 2,
        MilpSolvers = arguments.GetValue(milp) ?? [],
        ChartPath = arguments.GetValue(chart) ?? Tools.PathOf("performance.svg"),
    };
    foreach (Mode mode in modes)
    {
        Console.WriteLine($"## {mode.Name}: {mode.Description}\n");
        mode.Run(session, cases.Length > 0 ? cases : mode.Cases, arguments.GetValue(limit) ?? mode.Limit);
        Console.WriteLine();
    }
}
