using System.CommandLine;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Files;

namespace Stackhaul.Cli.Options;

/// <summary>FILE..., and the options that say how to read them.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "The problem: a JSON file, or CSV files and workbooks in any order. - is standard input.",
    };

    private readonly ChoiceOption follower = new("--follower", "What the follower minimises, where the input has both tables.", "cost", "time");
    private readonly Option<string[]> followerServes = new("--follower-serves")
    {
        HelpName = "NAME,...",
        Description = "Give the follower these destinations instead of those in the input.",
    };

    private readonly Option<string[]> sheets = new("--sheet") { HelpName = "NAME", Description = "Read only this sheet of a workbook. May be repeated." };
    private readonly Option<string> costHeading = new("--cost-heading") { HelpName = "TEXT", Description = "The column or table with your costs, where several could be." };
    private readonly ChoiceOption sourcesIn = new("--sources-in", "How a table lists its sources, where no word in it tells.", "rows", "columns");
    private readonly ChoiceOption decimalMark = new("--decimal", "Whether 1,200 is 1200 (point) or 1.2 (comma), where the file does not tell.", "point", "comma");
    private readonly Option<string> encoding = new("--encoding") { HelpName = "NAME", Description = "The encoding of text files, such as windows-1250." };

    public InputOptions(Command command)
    {
        command.Add(files);
        foreach (Option option in (Option[])[follower, followerServes, sheets, costHeading, sourcesIn, decimalMark, encoding])
        {
            command.Add(option);
        }
    }

    /// <summary>A file to read, where - is standard input.</summary>
    public static InputFile Open(string path) =>
        path == "-" ? InputFile.FromStream("standard input", StandardInput.Open()) : InputFile.FromPath(path);

    /// <summary>The problem's files, as given.</summary>
    public string[] Paths(ParseResult arguments) => arguments.GetValue(files) switch
    {
        null or [] => throw new UsageException("Name the problem's file, or - for standard input. For one to start from, run stackhaul example --out start.xlsx."),
        var paths when Array.IndexOf(paths, "-") != Array.LastIndexOf(paths, "-") => throw new UsageException("Standard input can be read only once. Give - once."),
        var paths => paths,
    };

    public ReadOptions Options(ParseResult arguments) => new()
    {
        Follower = follower.Read(arguments) switch { "cost" => FollowerGoal.Cost, "time" => FollowerGoal.Time, _ => null },
        FollowerServes = arguments.GetValue(followerServes) is [_, ..] lists ? string.Join(',', lists).Split(',') : null,
        Sheets = arguments.GetValue(sheets) is [_, ..] names ? names : null,
        CostHeading = arguments.GetValue(costHeading),
        SourcesIn = sourcesIn.Read(arguments) switch { "rows" => SourceLayout.Rows, "columns" => SourceLayout.Columns, _ => null },
        DecimalMark = decimalMark.Read(arguments) switch { "point" => DecimalMark.Point, "comma" => DecimalMark.Comma, _ => null },
        Encoding = arguments.GetValue(encoding),
    };

    /// <summary>Reads the problem, and says from where.</summary>
    /// <param name="arguments">The command line.</param>
    /// <param name="terminal">Takes the account of the reading.</param>
    /// <param name="describe">Whether the result is text, which opens with what was read. If not, the account goes to standard error.</param>
    public Problem Read(ParseResult arguments, Terminal terminal, bool describe) => Read(arguments, Options(arguments), terminal, describe).Problem;

    public ReadResult Read(ParseResult arguments, ReadOptions options, Terminal terminal, bool describe)
    {
        ReadResult result = ProblemReader.Read(Array.ConvertAll(Paths(arguments), Open), options);
        Action<string> say = describe ? terminal.Line : terminal.Note;
        foreach (string origin in result.Origins)
        {
            say($"Read {origin}.");
        }

        foreach (string warning in result.Warnings)
        {
            terminal.Note("Warning: " + warning);
        }

        if (describe)
        {
            ProblemText.Write(terminal, result.Problem);
        }

        return result;
    }
}
