using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Files;

namespace Stackhaul.Cli.Commands;

internal sealed class VerifyCommand() : PlanCommand(
    "verify",
    "Check that a plan is feasible, and that the follower would do its part.",
    "stackhaul verify problem.xlsx --plan plan.csv",
    "stackhaul solve problem.json --json | stackhaul verify problem.json --plan -")
{
    protected override ExitCode Run(Request request, Terminal terminal)
    {
        Verdict verdict = Verifier.Verify(request.Problem, request.Plan, request.Assumptions);
        if (request.AsJson)
        {
            terminal.Bytes(stream => VerdictWriter.WriteJson(verdict, stream));
        }
        else
        {
            VerdictText.Write(terminal, verdict, request.All);
        }

        return verdict.IsValid ? ExitCode.Success : ExitCode.FaultFound;
    }
}
