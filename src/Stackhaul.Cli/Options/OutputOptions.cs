using System.CommandLine;
using Stackhaul.Cli.Shell;
using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Options;

/// <summary>--out FILE, which may repeat. A file's extension picks its format.</summary>
internal sealed class OutputOptions
{
    private readonly Option<string[]> paths;
    private readonly string[] extensions;

    /// <param name="command">The command that gains the option.</param>
    /// <param name="what">What is saved, for the help: "the plan".</param>
    /// <param name="extensions">The formats on offer, in lower case and with the dot.</param>
    public OutputOptions(Command command, string what, params string[] extensions)
    {
        this.extensions = extensions;
        paths = new("--out", "-o")
        {
            HelpName = "FILE",
            Description = $"Save {what} as {Wording.Series(extensions, "or")}. You may give this more than once.",
        };
        command.Add(paths);
    }

    /// <summary>Checks every file before the work begins.</summary>
    /// <param name="arguments">The command line.</param>
    /// <param name="inputs">The files that the command reads, where - is standard input.</param>
    public Outputs Prepare(ParseResult arguments, params string[] inputs)
    {
        var outputs = new Outputs(inputs);
        foreach (string path in arguments.GetValue(paths) ?? [])
        {
            if (!extensions.Contains(Outputs.ExtensionOf(path)))
            {
                throw new UsageException(
                    $"--out is \"{path}\", and its extension picks the format. End the name in {Wording.Series(extensions, "or")}.");
            }

            outputs.Add(path);
        }

        return outputs;
    }
}
