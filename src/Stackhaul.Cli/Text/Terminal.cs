using System.Text;
using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Text;

/// <summary>
/// Standard output, for results, and standard error, for all else. Both are UTF-8, and no control character in a line reaches them.
/// </summary>
internal sealed class Terminal
{
    private readonly List<string> warnings = [];
    private TextWriter? output;
    private TextWriter? errors;

    /// <summary>All that <see cref="Warn"/> has said, for the answer to repeat.</summary>
    public IReadOnlyList<string> Warnings => [.. warnings];

    /// <summary>Standard output as text, unfiltered: for text that holds nothing of the user's.</summary>
    public TextWriter Out => output ??= Open(isError: false);

    /// <summary>Standard error as text, unfiltered.</summary>
    public TextWriter Errors => errors ??= Open(isError: true);

    /// <summary>Writes a line of the result.</summary>
    public void Line(string text = "") => Out.WriteLine(Wording.Printable(text));

    /// <summary>Writes sentences of the result, broken between words to fit a narrow window.</summary>
    public void Paragraph(string text)
    {
        foreach (string line in Layout.Wrap(text))
        {
            Line(line);
        }
    }

    public void Paragraph(Sentence text) => Paragraph(text.ToString());

    /// <summary>Writes an item of a list, with its later lines indented.</summary>
    public void Bullet(string text)
    {
        string mark = "- ";
        foreach (string line in Layout.Wrap(text, mark.Length))
        {
            Line(mark + line);
            mark = "  ";
        }
    }

    /// <summary>Writes a result that is already UTF-8, such as JSON.</summary>
    public void Bytes(Action<Stream> write)
    {
        if (NeedsConsoleText(isError: false))
        {
            var bytes = new MemoryStream();
            write(bytes);
            Out.Write(Encoding.UTF8.GetString(bytes.ToArray()));
            return;
        }

        Flush();
        using Stream stream = Console.OpenStandardOutput();
        write(stream);
    }

    /// <summary>Writes a line that is no part of the result: a timing, a file saved.</summary>
    public void Note(string text)
    {
        Flush();
        Errors.WriteLine(Wording.Printable(text));
        Errors.Flush();
    }

    public void Warn(params IEnumerable<string> sentences)
    {
        foreach (string warning in sentences)
        {
            warnings.Add(warning);
            Note("Warning: " + warning);
        }
    }

    public void Error(string message)
    {
        // Standard output may be the very thing that failed.
        output = null;
        try
        {
            Note("Error: " + message);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // With standard error gone too, the exit code is all that can be said.
        }
    }

    public void Flush() => output?.Flush();

    // A Windows console shows bytes in its code page, but takes UTF-16 as it is.
    private static bool NeedsConsoleText(bool isError) =>
        OperatingSystem.IsWindows() && !(isError ? Console.IsErrorRedirected : Console.IsOutputRedirected);

    private static TextWriter Open(bool isError)
    {
        if (NeedsConsoleText(isError))
        {
            Console.OutputEncoding = Encoding.Unicode;
            return isError ? Console.Error : Console.Out;
        }

        return new StreamWriter(isError ? Console.OpenStandardError() : Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 12);
    }
}
