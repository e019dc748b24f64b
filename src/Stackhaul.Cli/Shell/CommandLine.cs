using System.CommandLine;
using System.CommandLine.Help;
using Stackhaul.Cli.Text;
using Stackhaul.Files;

namespace Stackhaul.Cli.Shell;

/// <summary>Picks the command that the arguments ask for, runs it, and turns every failure into a message and an exit code.</summary>
internal static class CommandLine
{
    public static ExitCode Run(Tool tool, string[] words, params Subcommand[] commands)
    {
        var terminal = new Terminal();
        try
        {
            words = words switch { [] => ["--help"], ["help", .. var command] => [.. command, "--help"], _ => words };
            ExitCode code = Dispatch(tool, Parse(tool, words, commands), terminal);
            terminal.Flush();
            return code;
        }
        catch (Exception fault) when (IsForTheUser(fault))
        {
            terminal.Error(fault.Message);
            return ExitCode.BadInput;
        }
        catch (OutOfMemoryException)
        {
            terminal.Error("The problem does not fit in this machine's memory. Split it, or merge places.");
            return ExitCode.BadInput;
        }
        catch (Exception fault)
        {
            terminal.Error($"Stackhaul has a defect; please report it with your input. {fault.GetType().Name}: {fault.Message}");
            return ExitCode.Defect;
        }
    }

    /// <summary>Whether a fault's message says what the user should do. Any other is a defect.</summary>
    private static bool IsForTheUser(Exception fault) =>
        fault is UsageException or InputException or ProblemException or ExchangeException or IOException or UnauthorizedAccessException;

    private static ParseResult Parse(Tool tool, string[] words, Subcommand[] commands)
    {
        var root = new Command(tool.Name, tool.Description);

        // These two load the parser's translations, which takes a tenth of a small solve's whole run.
        if (words[0].StartsWith('-') || Array.Exists(words, word => word is "--help" or "-h"))
        {
            root.Add(new HelpOption("--help", "-h"));
            root.Add(new VersionOption());
        }

        foreach (Subcommand command in commands)
        {
            root.Subcommands.Add(command);
        }

        // A file's name may begin with @.
        return root.Parse(words, new ParserConfiguration { ResponseFileTokenReplacer = null });
    }

    private static ExitCode Dispatch(Tool tool, ParseResult arguments, Terminal terminal)
    {
        if (arguments.Action is HelpAction || arguments.Action?.GetType().DeclaringType == typeof(VersionOption))
        {
            Help.Write(tool, arguments, terminal);
            return ExitCode.Success;
        }

        UsageErrors.Check(arguments);
        return ((Subcommand)arguments.CommandResult.Command).Run(arguments, terminal);
    }
}
