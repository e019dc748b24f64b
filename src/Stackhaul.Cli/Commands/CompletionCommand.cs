using System.CommandLine;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Commands;

/// <summary>
/// Prints a script that makes a shell ask <see cref="SuggestCommand"/> at each Tab, so the script never goes out of date.
/// </summary>
internal sealed class CompletionCommand : Subcommand
{
    private static readonly string[] Shells = ["bash", "zsh", "fish", "powershell"];

    private readonly Argument<string> shell = new("SHELL") { Description = "bash, zsh, fish or powershell.", HelpName = "SHELL" };

    public CompletionCommand()
        : base(
            "completion",
            "Print the script that makes Tab complete these commands.",
            "eval \"$(stackhaul completion bash)\"     # in ~/.bashrc",
            "eval \"$(stackhaul completion zsh)\"      # in ~/.zshrc",
            "stackhaul completion fish | source      # in config.fish",
            "stackhaul completion powershell | Out-String | Invoke-Expression   # in $PROFILE")
    {
        shell.CompletionSources.Add(Shells);
        Add(shell);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        string name = arguments.GetRequiredValue(shell);
        using Stream script = typeof(CompletionCommand).Assembly.GetManifestResourceStream("completion/" + name)
            ?? throw new UsageException($"There is no script for \"{name}\". Give {Wording.Series(Shells, "or")}.");
        terminal.Bytes(script.CopyTo);
        return ExitCode.Success;
    }
}
