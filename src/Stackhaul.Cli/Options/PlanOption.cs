using System.CommandLine;
using Stackhaul.Cli.Shell;
using Stackhaul.Files;

namespace Stackhaul.Cli.Options;

/// <summary>An option that names a plan's file.</summary>
internal sealed class PlanOption : Option<string>
{
    public PlanOption(string name, string purpose)
        : base(name)
    {
        HelpName = "PLAN";
        Description = $"{purpose} A plan is a file that solve saved, or a list of From, To and Quantity in a CSV file or a workbook.";
    }

    /// <summary>The problem's files, and then the plan's if there is one.</summary>
    public string[] WithProblem(ParseResult arguments, string[] problemPaths) => arguments.GetValue(this) switch
    {
        null => problemPaths,
        "-" when problemPaths.Contains("-") =>
            throw new UsageException("Standard input can be read only once. Put the problem or the plan in a file."),
        var path => [.. problemPaths, path],
    };

    /// <summary>Null if the option is absent.</summary>
    public ProposedPlan? Read(ParseResult arguments, Problem problem, ReadOptions options) =>
        arguments.GetValue(this) is { } path ? PlanReader.Read(InputOptions.Open(path), problem, options) : null;
}
