using System.CommandLine;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Files;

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
        paths = new("--out", "-o") { HelpName = "FILE", Description = $"Save {what} as {Format.List(extensions, "or")}. May be repeated." };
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
                throw new UsageException($"--out is \"{path}\", and its extension picks the format. End the name in {Format.List(extensions, "or")}.");
            }

            outputs.Add(path);
        }

        return outputs;
    }
}

/// <summary>The files that a command is to write, each known to be writable.</summary>
internal sealed class Outputs(string[] inputs)
{
    private readonly List<OutputFile> files = [];

    public IReadOnlyList<OutputFile> Files => files;

    public static string ExtensionOf(string path) => Path.GetExtension(path).ToLowerInvariant();

    public void Add(string path)
    {
        if (!files.Exists(file => file.Path == path))
        {
            // Where the system has /dev/stdin, it leads to the file that the shell redirected.
            files.Add(OutputFile.Prepare(path, inputs.Select(input => input == "-" ? "/dev/stdin" : input)));
        }
    }

    /// <summary>Writes each file with <paramref name="write"/>, which is given its path and a stream, and says so.</summary>
    public void Save(Terminal terminal, Action<string, Stream> write)
    {
        if (files.Count > 0)
        {
            using var interrupt = new Interrupt(endsProgram: true);
            OutputFile.WriteAll(files, (file, stream) => write(file.Path, stream), interrupt.Token);
            terminal.Note($"Saved {Format.List(files.Select(file => file.Path))}.");
        }
    }
}
