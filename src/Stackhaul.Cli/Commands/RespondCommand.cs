using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Files;

namespace Stackhaul.Cli.Commands;

internal sealed class RespondCommand() : PlanCommand(
    "respond",
    "Show how the follower replies to your shipments, and what you then pay.",
    "stackhaul respond problem.xlsx --plan shipments.csv",
    "stackhaul respond problem.json --plan plan.json --pessimistic --json")
{
    protected override ExitCode Run(Request request, Terminal terminal)
    {
        Response response = Responder.Respond(request.Problem, request.Plan, request.Assumptions);
        if (request.AsJson)
        {
            terminal.Bytes(stream => ResponseWriter.WriteJson(response, stream));
        }
        else
        {
            ResponseText.Write(terminal, response, request.All);
        }

        return response.Plan is null ? ExitCode.Infeasible : ExitCode.Success;
    }
}
