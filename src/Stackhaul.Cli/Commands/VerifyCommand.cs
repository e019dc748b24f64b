using Stackhaul.Cli.Options;
using Stackhaul.Cli.Shell;
using Stackhaul.Files.Answers;

namespace Stackhaul.Cli.Commands;

internal sealed class VerifyCommand() : PlanCommand(
    "verify",
    "Check that a plan is feasible, and that the carrier would do its part.",
    [".xlsx", ".json", ".html"],
    "stackhaul verify problem.xlsx --plan plan.csv",
    "stackhaul solve problem.json --json | stackhaul verify problem.json --plan -")
{
    protected override ExitCode Run(Problem problem, ProposedPlan plan, Assumptions assumptions, Delivery delivery)
    {
        Verdict verdict = Verifier.Verify(problem, plan, assumptions);
        delivery.Give(new VerifyAnswer(verdict, delivery.Terminal.Warnings));
        return verdict.IsValid ? ExitCode.Success : ExitCode.FaultFound;
    }
}
