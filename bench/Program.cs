using System.CommandLine;
using Stackhaul;
using Stackhaul.Bench;
using Stackhaul.Bench.Modes;
using Stackhaul.Bench.Results;
using Stackhaul.Bench.Solvers;
using Stackhaul.Files;

var limit = new Option<double?>("--limit") { Description = "Seconds after which a solver is stopped. Each mode has a default.", Recursive = true };
var enough = new Option<double?>("--enough") { Description = "Stop a MILP solver once it has taken this many times Stackhaul's time.", Recursive = true };
var results = new Option<string>("--results") { Description = "Where results are kept. Peers' results in it are reused.", Recursive = true, DefaultValueFactory = _ => Tools.PathOf("results.json") };
var published = new Option<string?>("--cli") { Description = "A published stackhaul command. By default, a fresh one is published.", Recursive = true };
var chart = new Option<string>("--chart") { Description = "Where the chart goes.", Recursive = true, DefaultValueFactory = _ => Tools.PathOf("performance.svg") };
var root = new RootCommand("Measures Stackhaul beside its peers. With no mode, runs race and classic.") { limit, enough, results, published, chart };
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
    return args is [Worker.Word, var job] ? Worker.Serve(job) : root.Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception fault) when (fault is BenchException or InputException or ProblemException or ExchangeException or IOException)
{
    Console.Error.WriteLine($"Error: {fault.Message}");
    return 1;
}

void Run(ParseResult arguments, Mode[] modes, string[] cases)
{
    if (arguments.GetValue(limit) is not (null or > 0 and < 1e6) || arguments.GetValue(enough) is not (null or > 0))
    {
        throw new BenchException("--limit and --enough take a number above 0, and a limit stays under a million seconds.");
    }

    var session = new Session(Notebook.Open(arguments.GetRequiredValue(results)), arguments.GetValue(published))
    {
        Enough = arguments.GetValue(enough),
        ChartPath = arguments.GetRequiredValue(chart),
    };
    foreach (Mode mode in modes)
    {
        Console.WriteLine($"## {mode.Name}: {mode.Description}\n");
        mode.Run(session, cases.Length > 0 ? cases : mode.Cases, arguments.GetValue(limit) ?? mode.Limit);
        Console.WriteLine();
    }
}
