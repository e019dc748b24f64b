using System.CommandLine;
using System.CommandLine.Help;
using Stackhaul.Cli.Text;

namespace Stackhaul.Cli.Shell;

internal static class Help
{
    private static readonly string[] FirstSteps =
    [
        "stackhaul example | stackhaul solve -",
        "stackhaul example --out start.xlsx",
        "stackhaul solve start.xlsx --out report.html",
    ];

    /// <summary>Writes the version, or a command's help with its examples.</summary>
    public static void Write(ParseResult arguments, Terminal terminal)
    {
        arguments.Invoke(new InvocationConfiguration { Output = terminal.Out });
        if (arguments.Action is HelpAction)
        {
            terminal.Line("Examples:");
            foreach (string example in (arguments.CommandResult.Command as Subcommand)?.Examples ?? FirstSteps)
            {
                terminal.Line("  " + example);
            }
        }
    }
}
