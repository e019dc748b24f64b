using System.CommandLine;
using Stackhaul.Cli.Options;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;

namespace Stackhaul.Cli.Commands;

internal sealed class ServeCommand : Subcommand
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "A problem to open, or a file of scenarios that the page saved. With none, the page asks for one.",
    };

    private readonly NumberOption port = new("--port", "N", "Listen on this port. The default is any free one.");
    private readonly Option<bool> noOpen = new("--no-open") { Description = "Only print the address, and do not open the browser." };

    public ServeCommand()
        : base(
            "serve",
            "Open a problem in the browser, change it, and see the answer change.",
            "stackhaul serve",
            "stackhaul serve problem.xlsx",
            "stackhaul serve lanes.csv supply.csv demand.csv --port 8080 --no-open")
    {
        Add(files);
        Add(port);
        Add(noOpen);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal) => PageProgram.Run(
        port.Whole(arguments, least: 0, ushort.MaxValue) ?? 0,
        opensBrowser: !arguments.GetValue(noOpen),
        Array.ConvertAll(arguments.GetValue(files) ?? [], InputOptions.Open));
}
