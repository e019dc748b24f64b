using System.CommandLine;

namespace Stackhaul.Cli.Options;

/// <summary>--pessimistic and --allow-shortage.</summary>
internal sealed class AssumptionOptions
{
    private readonly Option<bool> pessimistic = new("--pessimistic")
    {
        Description = "Assume that the carrier breaks ties against you. By default it breaks them in your favour.",
    };

    private readonly Option<bool> allowShortage = new("--allow-shortage")
    {
        Description = "If the demands cannot all be met, deliver as much as possible.",
    };

    public AssumptionOptions(Command command)
    {
        command.Add(pessimistic);
        command.Add(allowShortage);
    }

    public Assumptions Read(ParseResult arguments) => new()
    {
        Ties = arguments.GetValue(pessimistic) ? TieRule.Pessimistic : TieRule.Optimistic,
        AllowShortage = arguments.GetValue(allowShortage),
    };
}
