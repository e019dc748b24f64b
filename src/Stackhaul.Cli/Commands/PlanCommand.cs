using System.CommandLine;
using Stackhaul.Cli.Options;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;

namespace Stackhaul.Cli.Commands;

/// <summary>A command that takes a problem and a plan for it. It has nothing to show before it ends, so Ctrl-C ends it at once.</summary>
internal abstract class PlanCommand : Subcommand
{
    private readonly PlanOption plan = new("--plan", "Read the plan from this file.");
    private readonly AssumptionOptions assumptions;
    private readonly AnswerOptions answer;
    private readonly InputOptions input;

    protected PlanCommand(string name, string description, string[] extensions, params string[] examples)
        : base(name, description, examples)
    {
        Add(plan);
        assumptions = new AssumptionOptions(this);
        answer = new AnswerOptions(this, "the answer", extensions);
        input = new InputOptions(this);
    }

    public sealed override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        if (arguments.GetValue(plan) is null)
        {
            throw new UsageException($"Name the plan's file, as in {Examples[0]}.");
        }

        Delivery delivery = answer.Prepare(arguments, terminal, plan.WithProblem(arguments, input.Paths(arguments)));
        Assumptions assumed = assumptions.Read(arguments);
        (Problem problem, _) = input.ReadToSolve(arguments, assumed, delivery);
        return Run(problem, plan.Read(arguments, problem, input.Options(arguments))!, assumed, delivery);
    }

    protected abstract ExitCode Run(Problem problem, ProposedPlan plan, Assumptions assumptions, Delivery delivery);
}
