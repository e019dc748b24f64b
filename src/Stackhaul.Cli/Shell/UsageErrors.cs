using System.CommandLine;
using System.CommandLine.Parsing;
using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Shell;

/// <summary>Words the faults in a command line, with the nearest thing that would have been right.</summary>
internal static class UsageErrors
{
    public static void Check(ParseResult arguments)
    {
        Command command = arguments.CommandResult.Command;
        string tool = arguments.RootCommandResult.Command.Name;
        if (command is not Subcommand)
        {
            string names = string.Join(", ", command.Subcommands.Where(known => !known.Hidden).Select(known => known.Name));
            string Hint(string word) =>
                File.Exists(word) ? $" To solve that file, run {tool} solve {word}." : Suggestion(word, command.Subcommands);
            throw new UsageException(arguments.UnmatchedTokens is [var word, ..]
                ? $"\"{word}\" is not a command.{Hint(word)} The commands are {names}."
                : $"Name a command: {names}.");
        }

        string help = $"See {tool} {command.Name} --help.";
        if (UnknownOption(arguments) is { } option)
        {
            throw new UsageException($"{command.Name} has no option {option}.{Suggestion(option.Split('=')[0], command.Options)} {help}");
        }

        if (arguments.Errors.Count > 0)
        {
            throw new UsageException($"{arguments.Errors[0].Message.ReplaceLineEndings(" ").Replace("\t", "")} {help}");
        }
    }

    /// <summary>The parser takes any word that it does not know for a file; a misspelt option must not become one.</summary>
    private static string? UnknownOption(ParseResult arguments)
    {
        bool isValue = false;
        foreach (Token token in arguments.Tokens)
        {
            if (token.Type == TokenType.DoubleDash)
            {
                break;
            }

            if (token.Type == TokenType.Argument && !isValue && token.Value is ['-', _, ..])
            {
                return token.Value;
            }

            isValue = token.Type == TokenType.Option && arguments.CommandResult.Command.Options.Any(
                option => option is not Option<bool> && (option.Name == token.Value || option.Aliases.Contains(token.Value)));
        }

        return null;
    }

    private static string Suggestion(string word, IEnumerable<Symbol> known) =>
        Wording.Nearest(word, known.Where(symbol => !symbol.Hidden).Select(symbol => symbol.Name)) is { } nearest
            ? $" Did you mean {nearest}?"
            : "";
}
