using System.CommandLine;
using System.Globalization;
using Stackhaul.Cli.Options;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Files;

namespace Stackhaul.Cli.Commands;

internal sealed class RegionsCommand : Subcommand
{
    private readonly Option<string> at = new("--at")
    {
        HelpName = "LEFTOVER,...",
        Description = "Show just the plan and the formulas at one leftover: an amount for each source, in order.",
    };

    private readonly NumberOption maxRegions = new("--max-regions", "N", "Stop the list at this many regions. Default: 1000.");
    private readonly NumberOption maxPieces = new("--max-pieces", "N", "Stop it at this many pieces, or a large problem's at as much work. Default: 20000.");
    private readonly Option<bool> all = new("--all") { Description = "Print every formula, however many there are." };
    private readonly JsonOption json = new();
    private readonly AssumptionOptions assumptions;
    private readonly OutputOptions output;
    private readonly InputOptions input;

    public RegionsCommand()
        : base(
            "regions",
            "Split the possible leftovers into regions, and give each one's plan as formulas.",
            "stackhaul regions problem.xlsx",
            "stackhaul regions problem.json --pessimistic --out regions.json",
            "stackhaul regions problem.json --at 50,70")
    {
        assumptions = new AssumptionOptions(this);
        Add(at);
        Add(maxRegions);
        Add(maxPieces);
        Add(all);
        Add(json);
        output = new OutputOptions(this, "the regions", ".json", ".html");
        input = new InputOptions(this);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        RegionOptions options = ReadOptions(arguments);
        decimal[]? leftover = arguments.GetValue(at) is { } amounts ? Array.ConvertAll(amounts.Split(','), ReadAmount) : null;
        Outputs outputs = output.Prepare(arguments, input.Paths(arguments));
        if (leftover is not null && outputs.Files.FirstOrDefault(file => Outputs.ExtensionOf(file.Path) != ".json") is { } page)
        {
            throw new UsageException($"--out is \"{page.Path}\", but one leftover has no picture. End the name in .json, or drop --at.");
        }

        (bool asJson, bool everything) = (arguments.GetValue(json), arguments.GetValue(all));
        Problem problem = input.Read(arguments, terminal, describe: !asJson);
        terminal.Flush();
        if (leftover is not null)
        {
            RegionPoint point = RegionFinder.At(problem, leftover, options);
            Show(terminal, asJson, stream => RegionWriter.WriteJson(point, stream), () => RegionPointText.Write(terminal, point, everything));
            outputs.Save(terminal, (_, stream) => RegionWriter.WriteJson(point, stream));
            return point.Infeasibility is null ? ExitCode.Success : ExitCode.Infeasible;
        }

        RegionMap map = List(problem, options);
        Show(terminal, asJson, stream => RegionWriter.WriteJson(map, stream), () => RegionMapText.Write(terminal, map, everything));
        if (asJson && !map.IsComplete)
        {
            terminal.Note("Warning: " + RegionMapText.Incomplete(map));
        }

        outputs.Save(terminal, (path, stream) => Write(map, path, stream));
        return map.Infeasibility is null ? ExitCode.Success : ExitCode.Infeasible;
    }

    private static decimal ReadAmount(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal amount)
            ? amount
            : throw new UsageException($"--at holds \"{text}\", which is not an amount. Give a number for each source, with commas between, such as 50,70.");

    private static RegionMap List(Problem problem, RegionOptions options)
    {
        using var interrupt = new Interrupt();
        return RegionFinder.List(problem, options, interrupt.Token);
    }

    private static void Show(Terminal terminal, bool asJson, Action<Stream> writeJson, Action writeText)
    {
        if (asJson)
        {
            terminal.Bytes(writeJson);
        }
        else
        {
            writeText();
        }
    }

    private static void Write(RegionMap map, string path, Stream stream)
    {
        switch (Outputs.ExtensionOf(path))
        {
            case ".html":
                HtmlReport.Write(map, stream);
                break;
            default:
                RegionWriter.WriteJson(map, stream);
                break;
        }
    }

    private RegionOptions ReadOptions(ParseResult arguments)
    {
        Assumptions assumed = assumptions.Read(arguments);
        var options = new RegionOptions { Ties = assumed.Ties, AllowShortage = assumed.AllowShortage };
        return options with
        {
            MaxRegions = maxRegions.Whole(arguments, least: 1) ?? options.MaxRegions,
            MaxPieces = maxPieces.Whole(arguments, least: 1) ?? options.MaxPieces,
        };
    }
}
