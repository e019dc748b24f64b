using System.CommandLine;
using Stackhaul.Cli.Options;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Files;

namespace Stackhaul.Cli.Commands;

/// <summary>A command that takes a problem and a plan for it.</summary>
internal abstract class PlanCommand : Subcommand
{
    private readonly Option<string> plan = new("--plan")
    {
        HelpName = "PLAN",
        Description = "The plan: JSON as solve prints it, or a list of from, to and quantity in a CSV file or a workbook.",
    };

    private readonly Option<bool> all = new("--all") { Description = "Print every row of a long list." };
    private readonly JsonOption json = new();
    private readonly AssumptionOptions assumptions;
    private readonly InputOptions input;

    protected PlanCommand(string name, string description, params string[] examples)
        : base(name, description, examples)
    {
        Add(plan);
        assumptions = new AssumptionOptions(this);
        Add(all);
        Add(json);
        input = new InputOptions(this);
    }

    public sealed override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        string path = arguments.GetValue(plan) ?? throw new UsageException($"Name the plan's file, as in {Examples[0]}.");
        if (path == "-" && input.Paths(arguments).Contains("-"))
        {
            throw new UsageException("Standard input can be read only once. Put the problem or the plan in a file.");
        }

        bool asJson = arguments.GetValue(json);
        Problem problem = input.Read(arguments, terminal, describe: !asJson);
        ProposedPlan proposed = PlanReader.Read(InputOptions.Open(path), problem, input.Options(arguments));
        return Run(new Request(problem, proposed, assumptions.Read(arguments), asJson, arguments.GetValue(all)), terminal);
    }

    protected abstract ExitCode Run(Request request, Terminal terminal);

    protected sealed record Request(Problem Problem, ProposedPlan Plan, Assumptions Assumptions, bool AsJson, bool All);
}
