using System.CommandLine;
using Stackhaul.Cli.Text;

namespace Stackhaul.Cli.Shell;

/// <summary>One of the program's commands. It adds its options in its constructor, and throws on bad input.</summary>
/// <param name="name">The word that picks it.</param>
/// <param name="description">One sentence, for the list of commands.</param>
/// <param name="examples">Whole command lines, shown by --help.</param>
internal abstract class Subcommand(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;

    public abstract ExitCode Run(ParseResult arguments, Terminal terminal);
}
