using Stackhaul.Files.Output;

namespace Stackhaul.Files;

/// <summary>A file that is written whole or not at all, and never over an input.</summary>
public sealed class OutputFile
{
    private readonly string target;

    private OutputFile(string path, string target) => (Path, this.target) = (path, target);

    /// <summary>The path as it was given.</summary>
    public string Path { get; }

    /// <summary>Checks that a file can be written, before the work that fills it. Changes nothing on the disk.</summary>
    /// <param name="path">The file to create or replace. A symbolic link is followed.</param>
    /// <param name="inputs">Files that must not be replaced, under any name.</param>
    /// <exception cref="IOException">The file cannot be written. The message names the cause and the cure.</exception>
    public static OutputFile Prepare(string path, params IEnumerable<string> inputs)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(inputs);
        try
        {
            var file = new OutputFile(path, RealPath.Of(path));
            file.Check(inputs);
            return file;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Refusal(path, fault);
        }
    }

    /// <summary>Fills a draft beside the file, and then puts it in the file's place. After a failure the old file is as it was.</summary>
    /// <param name="write">Writes the contents to a stream.</param>
    /// <param name="cancellation">Discards the draft at once, so that a program may end without leaving it behind.</param>
    /// <exception cref="IOException">The file could not be written. The message names the cause.</exception>
    public void Write(Action<Stream> write, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(write);
        string draft = DraftPath();
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete))
            using (cancellation.Register(() => Discard(draft)))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            cancellation.ThrowIfCancellationRequested();
            File.Move(draft, target, overwrite: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw Refusal(Path, fault);
        }
        finally
        {
            Discard(draft);
        }
    }

    private static IOException Refusal(string path, Exception fault) => new(
        $"Cannot write {path}. {(fault is UnauthorizedAccessException ? "The file or its folder is read-only. Choose another place." : fault.Message)}",
        fault);

    private static void Discard(string draft)
    {
        if (File.Exists(draft))
        {
            File.Delete(draft);
        }
    }

    private string DraftPath() => System.IO.Path.Join(System.IO.Path.GetDirectoryName(target), $".stackhaul-{Guid.NewGuid():N}.tmp");

    private void Check(IEnumerable<string> inputs)
    {
        if (inputs.Any(input => File.Exists(input) && RealPath.Same(RealPath.Of(input), target)))
        {
            throw new IOException("It is an input, and would be lost. Choose another name.");
        }

        if (Directory.Exists(target))
        {
            throw new IOException("It is a folder. Name a file in it.");
        }

        if (!Directory.Exists(System.IO.Path.GetDirectoryName(target)))
        {
            throw new IOException("Its folder does not exist. Create the folder, or choose another.");
        }

        if (File.Exists(target))
        {
            // Opening it also finds a file that is read-only, or that a spreadsheet program holds.
            using var old = new FileStream(target, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
            if (!old.CanSeek || System.IO.Path.GetDirectoryName(target) == "/dev")
            {
                throw new IOException("It is a pipe or a device. Name an ordinary file.");
            }
        }

        File.Create(DraftPath(), 1, FileOptions.DeleteOnClose).Dispose();
    }
}
