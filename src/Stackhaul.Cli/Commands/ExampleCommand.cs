using System.CommandLine;
using Stackhaul.Cli.Options;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Files;
using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Commands;

internal sealed class ExampleCommand : Subcommand
{
    private static readonly string[] Names = ["flour", "relief", "cement", "apples", "paper-cost", "paper-time"];

    private readonly Argument<string> name = new("NAME")
    {
        Arity = ArgumentArity.ZeroOrOne,
        HelpName = "NAME",
        Description = "In flour, the default, a carrier minds its own cost, and in relief its longest trip. cement has two carriers and "
            + "lane limits, and apples has hubs. paper-cost and paper-time are the examples of Duca and Lupşa.",
    };

    private readonly ProblemOutput output;

    public ExampleCommand()
        : base(
            "example",
            "Print a problem to try, or save one to fill in.",
            "stackhaul example relief | stackhaul solve -",
            "stackhaul example --out start.xlsx")
    {
        name.CompletionSources.Add(Names);
        Add(name);
        output = new ProblemOutput(this);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        string chosen = arguments.GetValue(name) ?? Names[0];
        using Stream json = typeof(ExampleCommand).Assembly.GetManifestResourceStream("examples/" + chosen.ToLowerInvariant())
            ?? throw new UsageException($"There is no example \"{chosen}\". Give {Wording.Series(Names, "or")}.");
        ReadResult read = ProblemReader.Read([InputFile.FromStream(chosen, json)]);
        ProblemOutput.Write(output.Prepare(arguments), terminal, read.Problem, asList: read.IsJsonList);
        return ExitCode.Success;
    }
}
