using System.CommandLine;
using Stackhaul.Cli.Text;
using Stackhaul.Files;
using Stackhaul.Files.Answers;

namespace Stackhaul.Cli.Options;

/// <summary>--all, --json and --out: how a command gives its answer.</summary>
internal sealed class AnswerOptions
{
    private readonly Option<bool> all = new("--all") { Description = "Print every row and formula. Otherwise a long list is cut short." };
    private readonly Option<bool> json = new("--json") { Description = "Print the answer as JSON, for programs." };
    private readonly OutputOptions output;

    /// <inheritdoc cref="OutputOptions(Command, string, string[])"/>
    public AnswerOptions(Command command, string what, params string[] extensions)
    {
        command.Add(all);
        command.Add(json);
        output = new OutputOptions(command, what, extensions);
    }

    /// <summary>Checks every file to save before the work begins.</summary>
    public Delivery Prepare(ParseResult arguments, Terminal terminal, params string[] inputs) =>
        new(terminal, output.Prepare(arguments, inputs), arguments.GetValue(json), arguments.GetValue(all));
}

/// <summary>Where an answer goes: to standard output as text or JSON, and to the files to save.</summary>
internal sealed record Delivery(Terminal Terminal, Outputs Outputs, bool AsJson, bool All)
{
    /// <summary>Whether people will read the answer, in the terminal or in a file.</summary>
    public bool IsForPeople => !AsJson || Outputs.Files.Any(file => Outputs.ExtensionOf(file.Path) is ".html" or ".xlsx");

    public void Print(Answer answer)
    {
        Terminal.Warn(answer.Warnings.Except(Terminal.Warnings));
        if (AsJson)
        {
            Terminal.Bytes(stream => AnswerWriter.WriteJson(answer, stream));
        }
        else
        {
            new AnswerText(Terminal, All).Write(answer);
        }
    }

    public void Save(Answer answer)
    {
        if (answer.Obstacle is not null)
        {
            // JSON and the report can explain why there is no plan; a list of shipments cannot.
            Outputs.Skip(Terminal, "there is no plan", ".csv", ".xlsx");
        }

        Outputs.Save(Terminal, (path, stream) => AnswerWriter.Write(answer, Outputs.ExtensionOf(path), stream));
    }

    public void Give(Answer answer)
    {
        Print(answer);
        Save(answer);
    }
}
