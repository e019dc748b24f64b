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
        WriteAll([this], (_, stream) => write(stream), cancellation);
    }

    /// <summary>As <see cref="Write"/>, for files that belong together: none is replaced until every draft is whole.</summary>
    /// <param name="files">The files to write.</param>
    /// <param name="write">Writes one file's contents to a stream.</param>
    /// <param name="cancellation">Discards the drafts at once.</param>
    /// <exception cref="IOException">A file could not be written. The message names it, and the cause.</exception>
    public static void WriteAll(IReadOnlyList<OutputFile> files, Action<OutputFile, Stream> write, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(files);
        ArgumentNullException.ThrowIfNull(write);
        string[] drafts = [.. files.Select(file => file.DraftPath())];
        using CancellationTokenRegistration onCancel = cancellation.Register(() => Discard(drafts));
        int at = 0;
        try
        {
            for (at = 0; at < drafts.Length; at++)
            {
                cancellation.ThrowIfCancellationRequested();
                files[at].Fill(drafts[at], write);
            }

            cancellation.ThrowIfCancellationRequested();
            for (at = 0; at < drafts.Length; at++)
            {
                File.Move(drafts[at], files[at].target, overwrite: true);
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw Refusal(files[at].Path, fault);
        }
        finally
        {
            Discard(drafts);
        }
    }

    private static IOException Refusal(string path, Exception fault) => new(
        $"Cannot write {path}. {(fault is UnauthorizedAccessException ? "The file or its folder is read-only. Choose another place." : fault.Message)}",
        fault);

    private static void Discard(string[] drafts)
    {
        foreach (string draft in drafts.Where(File.Exists))
        {
            File.Delete(draft);
        }
    }

    private void Fill(string draft, Action<OutputFile, Stream> write)
    {
        using var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete);
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
        }

        write(this, stream);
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
