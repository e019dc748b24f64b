using System.CommandLine;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Files;

namespace Stackhaul.Cli.Options;

/// <summary>--out for the commands whose result is a problem. Without it, they print JSON.</summary>
internal sealed class ProblemOutput(Command command)
{
    private readonly OutputOptions output = new(command, "the problem", ".json", ".csv", ".xlsx", ".lp", ".mps", ".min", ".dimacs");

    public Outputs Prepare(ParseResult arguments, params string[] inputs) => output.Prepare(arguments, inputs);

    public static void Write(Outputs outputs, Terminal terminal, Problem problem, Follower? secondFollower = null, bool asList = false)
    {
        if (outputs.Files.Count == 0)
        {
            terminal.Bytes(stream => ProblemWriter.WriteJson(problem, stream, secondFollower, asList));
        }

        // With a follower, an MPS file means the problem only together with its .aux file.
        string[] mpsPaths =
        [
            .. outputs.Files.Select(file => file.Path).Where(path => problem.Follower is not null && Outputs.ExtensionOf(path) == ".mps"),
        ];
        Array.ForEach(mpsPaths, path => outputs.Add(AuxPath(path)));
        outputs.Save(terminal, (path, stream) =>
        {
            switch (Outputs.ExtensionOf(path))
            {
                case ".csv":
                    ProblemWriter.WriteCsv(problem, stream, secondFollower);
                    break;
                case ".xlsx":
                    ProblemWriter.WriteXlsx(problem, stream, secondFollower);
                    break;
                case ".lp":
                    ExchangeWriter.WriteLp(WithOneFollower(problem, secondFollower), stream);
                    break;
                case ".mps":
                    ExchangeWriter.WriteMps(WithOneFollower(problem, secondFollower), stream);
                    break;
                case ".aux":
                    ExchangeWriter.WriteAux(problem, stream, Path.GetFileName(Array.Find(mpsPaths, mps => AuxPath(mps) == path))!);
                    break;
                case ".min" or ".dimacs":
                    ExchangeWriter.WriteDimacs(problem, stream);
                    break;
                default:
                    ProblemWriter.WriteJson(problem, stream, secondFollower, asList);
                    break;
            }
        });
    }

    private static string AuxPath(string mpsPath) => Path.ChangeExtension(mpsPath, ".aux");

    private static Problem WithOneFollower(Problem problem, Follower? secondFollower) => secondFollower is null
        ? problem
        : throw new UsageException(
            "The carrier has both costs and times, and this format holds only one. Choose with --follower cost or --follower time.");
}
