using Stackhaul.Files.Input;
using Stackhaul.Files.Text;

namespace Stackhaul.Files;

/// <summary>A file or a stream to read a problem or a plan from. Its content and its extension tell its format.</summary>
public sealed class InputFile
{
    private readonly Stream? stream;

    // A pipe can be read only once, and the readers look at their input more than once.
    private PipedBytes? piped;

    private InputFile(string name, Stream? stream) => (Name, this.stream) = (name, stream);

    /// <summary>What messages call it.</summary>
    public string Name { get; }

    internal string Extension => Path.GetExtension(Name).ToLowerInvariant();

    /// <summary>A file on disk. It is not opened until it is read.</summary>
    public static InputFile FromPath(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new InputFile(path, null);
    }

    /// <summary>A stream, such as standard input. It is read to its end, and left open.</summary>
    /// <param name="name">What messages call it.</param>
    /// <param name="stream">It need not be able to seek.</param>
    public static InputFile FromStream(string name, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(stream);
        return new InputFile(name, stream);
    }

    /// <summary>Hands the content to a reader, from the start, as a stream that can seek. May be called again.</summary>
    internal T Read<T>(Func<Stream, T> read)
    {
        try
        {
            using Stream content = Open();
            return read(content);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw fault switch
            {
                FileNotFoundException or DirectoryNotFoundException =>
                    new InputException(Name, "there is no such file", "Check the name and the folder"),
                _ when stream is null && Directory.Exists(Name) => new InputException(Name, "this is a folder", "Name the files in it"),
                _ => new InputException(
                    Name,
                    $"the file cannot be read ({fault.Message.TrimEnd('.')})",
                    "Check that you may read it, and that no other program locks it"),
            };
        }
    }

    private Stream Open()
    {
        if (piped is null && stream is null)
        {
            if (Name.Length == 0 || Name.Contains('\0'))
            {
                throw new InputException(Wording.Quote(Name), "this is not a file's name", "Name the file to read");
            }

            // Excel keeps a workbook open for writing while it shows it.
            var file = new FileStream(Name, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            if (file.CanSeek && file.Length is > 0 and <= Limits.FileBytes)
            {
                return file;
            }

            using (file)
            {
                Limits.CheckFileSize(Name, file.CanSeek ? file.Length : 0);
                piped = new PipedBytes(Name, file);
            }
        }

        piped ??= new PipedBytes(Name, stream!);
        return piped.Open();
    }
}
