using Stackhaul.Cli.Options;
using Stackhaul.Cli.Shell;
using Stackhaul.Files.Answers;

namespace Stackhaul.Cli.Commands;

internal sealed class RespondCommand() : PlanCommand(
    "respond",
    "Show how the carrier replies to your shipments, and what you then pay.",
    [".xlsx", ".csv", ".json", ".html"],
    "stackhaul respond problem.xlsx --plan shipments.csv",
    "stackhaul respond problem.json --plan plan.json --pessimistic --out reply.html")
{
    protected override ExitCode Run(Problem problem, ProposedPlan plan, Assumptions assumptions, Delivery delivery)
    {
        Response response = Responder.Respond(problem, plan, assumptions);
        delivery.Give(new RespondAnswer(response, delivery.Terminal.Warnings));
        return response.Plan is null ? ExitCode.Infeasible : ExitCode.Success;
    }
}
