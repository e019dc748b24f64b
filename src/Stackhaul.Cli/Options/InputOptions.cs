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
        Description = "The problem, as a JSON file or as CSV files and workbooks in any order. Give - to read standard input.",
    };

    private readonly ChoiceOption follower = new(
        "--follower",
        "Say whether the carrier minimises its cost or its longest time, if the input has a table for each. With none, you ship everything.",
        "cost",
        "time",
        "none");

    private readonly Option<string[]> followerServes = new("--follower-serves")
    {
        HelpName = "NAME,...",
        Description = "Let the carrier serve these destinations, instead of those that the input gives it.",
    };

    private readonly Option<string[]> sheets = new("--sheet")
    {
        HelpName = "NAME",
        Description = "Read only this sheet of a workbook. You may give this more than once.",
    };
    private readonly Option<string> costHeading = new("--cost-heading")
    {
        HelpName = "TEXT",
        Description = "Name the column or table that holds your costs, if several could.",
    };
    private readonly NumberOption rate = new(
        "--rate",
        "MONEY",
        "Turn distances into costs, at this much for each item and unit of distance.");
    private readonly ChoiceOption sourcesIn = new(
        "--sources-in",
        "Say whether a table has a row or a column for each source, if its headings do not.",
        "rows",
        "columns");
    private readonly ChoiceOption decimalMark = new(
        "--decimal",
        "Say whether 1,200 means 1200 (point) or 1.2 (comma), if the file leaves it open.",
        "point",
        "comma");
    private readonly Option<string> encoding = new("--encoding")
    {
        HelpName = "NAME",
        Description = "Read text files in this encoding, such as windows-1250.",
    };

    public InputOptions(Command command)
    {
        command.Add(files);
        foreach (Option option in (Option[])[follower, followerServes, sheets, costHeading, rate, sourcesIn, decimalMark, encoding])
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
        null or [] => throw new UsageException(
            "Name the problem's file, or - for standard input. For one to start from, run stackhaul example --out start.xlsx."),
        var paths when Array.IndexOf(paths, "-") != Array.LastIndexOf(paths, "-") =>
            throw new UsageException("Standard input can be read only once. Give - once."),
        var paths => paths,
    };

    public ReadOptions Options(ParseResult arguments) => new()
    {
        Follower = follower.Read(arguments) switch { "cost" => FollowerGoal.Cost, "time" => FollowerGoal.Time, _ => null },
        NoFollower = follower.Read(arguments) == "none",
        Rate = rate.Amount(arguments),
        FollowerServes = arguments.GetValue(followerServes) is [_, ..] lists ? string.Join(',', lists).Split(',') : null,
        Sheets = arguments.GetValue(sheets) is [_, ..] names ? names : null,
        CostHeading = arguments.GetValue(costHeading),
        SourcesIn = sourcesIn.Read(arguments) switch { "rows" => SourceLayout.Rows, "columns" => SourceLayout.Columns, _ => null },
        DecimalMark = decimalMark.Read(arguments) switch { "point" => DecimalMark.Point, "comma" => DecimalMark.Comma, _ => null },
        Encoding = arguments.GetValue(encoding),
    };

    /// <summary>Reads the problem as it stands, and says from where.</summary>
    /// <param name="arguments">The command line.</param>
    /// <param name="options">How to read it.</param>
    /// <param name="terminal">Takes the warnings.</param>
    /// <param name="say">Takes the account of what was read.</param>
    public ReadResult Read(ParseResult arguments, ReadOptions options, Terminal terminal, Action<string> say)
    {
        ReadResult result = ProblemReader.Read(Array.ConvertAll(Paths(arguments), Open), options);
        foreach (string origin in result.Origins)
        {
            say($"Read {origin}.");
        }

        terminal.Warn(result.Warnings);
        return result;
    }

    /// <summary>Reads a problem to work on, with its floats rounded if they must be. An answer in text opens with what was read.</summary>
    public (Problem Problem, ReadResult Read) ReadToSolve(ParseResult arguments, Assumptions assumptions, Delivery delivery)
    {
        Terminal terminal = delivery.Terminal;
        ReadResult read = Read(arguments, Options(arguments), terminal, delivery.AsJson ? terminal.Note : terminal.Line);
        Rounding rounding = FloatRounding.Apply(read.Problem, assumptions);
        terminal.Warn(rounding.Warnings);
        if (!delivery.AsJson)
        {
            AnswerText.WriteSituation(terminal, rounding.Problem);
            terminal.Flush();
        }

        return (rounding.Problem, read);
    }
}
