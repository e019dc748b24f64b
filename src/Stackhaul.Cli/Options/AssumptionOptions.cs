using System.CommandLine;

namespace Stackhaul.Cli.Options;

/// <summary>--pessimistic and --allow-shortage.</summary>
internal sealed class AssumptionOptions
{
    private readonly Option<bool> pessimistic = new("--pessimistic")
    {
        Description = "Where the follower is indifferent, assume that it does what costs you most.",
    };

    private readonly Option<bool> allowShortage = new("--allow-shortage")
    {
        Description = "If the demands cannot all be met, deliver as much as can be.",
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
