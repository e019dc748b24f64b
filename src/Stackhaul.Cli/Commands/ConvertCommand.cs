using System.CommandLine;
using Stackhaul.Cli.Options;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Files;
using Stackhaul.Files.Answers;

namespace Stackhaul.Cli.Commands;

internal sealed class ConvertCommand : Subcommand
{
    private readonly ProblemOutput output;
    private readonly InputOptions input;

    public ConvertCommand()
        : base(
            "convert",
            "Write a problem in another format, or for another solver.",
            "stackhaul convert problem.xlsx --out problem.json",
            "stackhaul convert problem.json --out problem.lp --out problem.mps")
    {
        output = new ProblemOutput(this);
        input = new InputOptions(this);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        Outputs outputs = output.Prepare(arguments, input.Paths(arguments));
        ReadResult read = input.Read(arguments, input.Options(arguments) with { KeepBothFollowers = true }, terminal, terminal.Note);
        terminal.Note(new Situation(read.Problem).Size.ToString());
        ProblemOutput.Write(outputs, terminal, read.Problem, read.SecondFollower, read.IsJsonList);
        return ExitCode.Success;
    }
}
