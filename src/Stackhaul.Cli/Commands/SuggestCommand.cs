using System.CommandLine;
using System.CommandLine.Completions;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;

namespace Stackhaul.Cli.Commands;

/// <summary>
/// For the completion scripts: prints the words that could come next, or nothing where a file's name would. The word being
/// typed comes last and has a colon before it, because some shells drop an empty argument.
/// </summary>
internal sealed class SuggestCommand : Subcommand
{
    private readonly Argument<string[]> words = new("WORD") { Arity = ArgumentArity.OneOrMore };

    public SuggestCommand()
        : base("__suggest", "Complete a command line.", "stackhaul __suggest -- solve :--pess")
    {
        Hidden = true;
        Add(words);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        string[] typed = arguments.GetRequiredValue(words);
        string partial = typed[^1].TrimStart(':');
        foreach (string word in Candidates(arguments.RootCommandResult.Command, typed[..^1], partial))
        {
            if (word.StartsWith(partial, StringComparison.Ordinal))
            {
                terminal.Line(word);
            }
        }

        return ExitCode.Success;
    }

    private static IEnumerable<string> Candidates(Command root, string[] before, string partial)
    {
        if ((before.Length == 0 ? root : root.Subcommands.FirstOrDefault(known => known.Name == before[0])) is not { } command)
        {
            return [];
        }

        bool IsLastTyped(Option option) => before is [.., var word] && (option.Name == word || option.Aliases.Contains(word));
        if (command.Options.FirstOrDefault(IsLastTyped) is { } last and not Option<bool>)
        {
            return Values(last);
        }

        return partial.StartsWith('-')
            ? command.Options.Select(option => option.Name).Concat(command == root ? ["--help", "--version"] : ["--help"]).Distinct()
            : command.Subcommands.Where(known => !known.Hidden).Select(known => known.Name).Concat(command.Arguments.SelectMany(Values));
    }

    private static IEnumerable<string> Values(Symbol symbol) => symbol.GetCompletions(CompletionContext.Empty).Select(item => item.Label);
}
