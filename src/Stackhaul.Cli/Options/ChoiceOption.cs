using System.CommandLine;
using Stackhaul.Cli.Shell;
using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Options;

/// <summary>An option whose value is one of a few words, in any letter case.</summary>
internal sealed class ChoiceOption : Option<string>
{
    private readonly string[] choices;

    public ChoiceOption(string name, string description, params string[] choices)
        : base(name)
    {
        (this.choices, Description) = (choices, description);
        HelpName = string.Join('|', choices);
        CompletionSources.Add(choices);
    }

    /// <summary>The word, in lower case; null if the option is absent.</summary>
    public string? Read(ParseResult arguments) =>
        arguments.GetValue(this) is not { } text ? null
        : Array.Find(choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase))
            ?? throw new UsageException($"{Name} is \"{text}\". Give {Wording.Series(choices, "or")}.");
}
