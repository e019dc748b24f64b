using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Files;
using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Options;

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

    /// <summary>Gives up the files of some formats, and says why.</summary>
    public void Skip(Terminal terminal, string reason, params string[] extensions)
    {
        foreach (OutputFile file in files.FindAll(file => extensions.Contains(ExtensionOf(file.Path))))
        {
            files.Remove(file);
            terminal.Note($"Did not save {file.Path}, as {reason}.");
        }
    }

    /// <summary>Writes each file with <paramref name="write"/>, which is given its path and a stream, and says so.</summary>
    public void Save(Terminal terminal, Action<string, Stream> write)
    {
        if (files.Count > 0)
        {
            using var interrupt = new Interrupt();
            OutputFile.WriteAll(files, (file, stream) => write(file.Path, stream), interrupt.Token);
            terminal.Note($"Saved {Wording.Series(files.Select(file => file.Path))}.");
        }
    }
}
