using Stackhaul.Files.Answers;

namespace Stackhaul.Cli.Text;

/// <summary>One line on a terminal that follows a long search, and is gone when the search ends.</summary>
internal sealed class LiveProgress(Terminal terminal, Terms terms)
{
    private const double QuietSeconds = 1;
    private int shown;

    public void Report(SolveProgress value)
    {
        if (value.Elapsed.TotalSeconds < QuietSeconds || Console.IsErrorRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb")
        {
            return;
        }

        if (shown == 0)
        {
            terminal.Note("Searching. Ctrl-C gives the best plan so far.");
        }

        string line = terms.Progress(value);

        // A line that wraps cannot be written over.
        int room = Console.WindowWidth > 1 ? Console.WindowWidth - 1 : line.Length;
        line = line.PadRight(shown);
        Show(line[..Math.Min(line.Length, room)]);
    }

    public void Clear()
    {
        if (shown > 0)
        {
            Show(new string(' ', shown));
        }
    }

    private void Show(string line)
    {
        shown = line.Length;
        terminal.Errors.Write($"\r{line}\r");
        terminal.Errors.Flush();
    }
}
