using System.CommandLine;
using System.Globalization;
using Stackhaul.Cli.Options;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Files.Answers;

namespace Stackhaul.Cli.Commands;

internal sealed class RegionsCommand : Subcommand
{
    private readonly Option<string> at = new("--at")
    {
        HelpName = "LEFTOVER,...",
        Description = "Show the plan and the formulas at just one leftover. Give an amount for each source, in order.",
    };

    private readonly NumberOption maxRegions = new("--max-regions", "N", "Stop after this many regions. The default is 1000.");
    private readonly NumberOption maxPieces = new(
        "--max-pieces",
        "N",
        "Stop after this many pieces. A large problem may stop sooner. The default is 20000.");
    private readonly AssumptionOptions assumptions;
    private readonly AnswerOptions answer;
    private readonly InputOptions input;

    public RegionsCommand()
        : base(
            "regions",
            "Show how the carrier's reply and your cost depend on the stock that you leave.",
            "stackhaul regions problem.xlsx",
            "stackhaul regions problem.json --pessimistic --out regions.json",
            "stackhaul regions problem.json --at 50,70")
    {
        assumptions = new AssumptionOptions(this);
        Add(at);
        Add(maxRegions);
        Add(maxPieces);
        answer = new AnswerOptions(this, "the regions", ".json", ".html");
        input = new InputOptions(this);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        RegionOptions options = ReadOptions(arguments);
        decimal[]? leftover = arguments.GetValue(at) is { } amounts ? Array.ConvertAll(amounts.Split(','), ReadAmount) : null;
        Delivery delivery = answer.Prepare(arguments, terminal, input.Paths(arguments));
        if (leftover is not null && delivery.Outputs.Files.FirstOrDefault(file => Outputs.ExtensionOf(file.Path) != ".json") is { } page)
        {
            throw new UsageException($"--out is \"{page.Path}\", but one leftover has no picture. End the name in .json, or drop --at.");
        }

        (Problem problem, _) = input.ReadToSolve(arguments, options, delivery);
        Answer found = leftover is null
            ? new RegionsAnswer(List(problem, options), terminal.Warnings)
            : new LeftoverAnswer(RegionFinder.At(problem, leftover, options), terminal.Warnings);
        delivery.Give(found);
        return found.Obstacle is null ? ExitCode.Success : ExitCode.Infeasible;
    }

    private static decimal ReadAmount(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal amount)
            ? amount
            : throw new UsageException(
                $"--at holds \"{text}\", which is not an amount. Give a number for each source, with commas between, such as 50,70.");

    private static RegionMap List(Problem problem, RegionOptions options)
    {
        using var interrupt = new Interrupt();
        return RegionFinder.List(problem, options with { Progress = interrupt.Watching<int>() }, interrupt.Token);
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
