using System.CommandLine;
using Stackhaul.Cli.Shell;
using Stackhaul.Files;

namespace Stackhaul.Cli.Options;

/// <summary>--out for the commands whose result is a problem. Without it, they print JSON.</summary>
internal sealed class ProblemOutput(Command command)
{
    private readonly OutputOptions output = new(command, "the problem", ".json");

    public Outputs Prepare(ParseResult arguments, params string[] inputs) => output.Prepare(arguments, inputs);

    public static void Write(Outputs outputs, Terminal terminal, Problem problem, Follower? secondFollower = null)
    {
        if (outputs.Files.Count == 0)
        {
            terminal.Bytes(stream => ProblemWriter.WriteJson(problem, stream, secondFollower));
        }

        outputs.Save(terminal, (path, stream) =>
        {
            switch (Outputs.ExtensionOf(path))
            {
                default:
                    ProblemWriter.WriteJson(problem, stream, secondFollower);
                    break;
            }
        });
    }
}
