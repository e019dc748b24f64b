using System.CommandLine;
using System.CommandLine.Help;
using Stackhaul.Cli.Text;

namespace Stackhaul.Cli.Shell;

internal static class Help
{
    /// <summary>Writes the version, or a command's help with its examples.</summary>
    public static void Write(Tool tool, ParseResult arguments, Terminal terminal)
    {
        arguments.Invoke(new InvocationConfiguration { Output = terminal.Out });
        if (arguments.Action is HelpAction)
        {
            terminal.Line("Examples:");
            foreach (string example in (arguments.CommandResult.Command as Subcommand)?.Examples ?? tool.FirstSteps)
            {
                terminal.Line("  " + example);
            }
        }
    }
}
