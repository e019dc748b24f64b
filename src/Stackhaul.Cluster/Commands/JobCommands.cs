using System.CommandLine;
using Stackhaul.Cli.Commands;
using Stackhaul.Cli.Options;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Cluster.Jobs;
using Stackhaul.Cluster.Server;
using Stackhaul.Files;

namespace Stackhaul.Cluster.Commands;

internal sealed class AttachCommand()
    : JobCommand("attach", "Follow a job to its end, or fetch the answer of one that has ended.", stops: false);

internal sealed class StopCommand()
    : JobCommand("stop", "End a job, and give its best plan and its bound.", stops: true);

/// <summary>Gives a job's answer as solve would have.</summary>
internal abstract class JobCommand : Subcommand
{
    /// <summary>A side figure is searched for on this machine alone, so it cannot have as long as the job had.</summary>
    public static readonly TimeSpan SidePatience = TimeSpan.FromSeconds(5);

    private readonly Argument<string> id = new("JOB") { Description = "The id that solve printed, or that list shows." };
    private readonly PlanOption against = SolveCommand.NewAgainstOption();
    private readonly AnswerOptions answer;
    private readonly ServerOptions server;
    private readonly bool stops;

    protected JobCommand(string name, string description, bool stops)
        : base(name, description, $"stackhaul-cluster {name} 3fa85f6457 --out plan.xlsx")
    {
        this.stops = stops;
        Add(id);
        Add(against);
        answer = SolveCommand.NewAnswerOptions(this);
        server = new ServerOptions(this);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        Delivery delivery = answer.Prepare(arguments, terminal, against.WithProblem(arguments, []));
        return ServerOptions.Use(server.Read(arguments), async client =>
        {
            var job = new RemoteJob(client, arguments.GetRequiredValue(id));
            JobSpec spec = RequireThisVersion(await job.LookAsync());
            Problem problem = await job.ProblemAsync();
            ProposedPlan? today = against.Read(arguments, problem, new ReadOptions());
            if (stops)
            {
                await job.StopAsync();
            }

            JobView view = await job.LookAsync();
            terminal.Warn(spec.Warnings);
            if (!delivery.AsJson)
            {
                AnswerText.WriteSituation(terminal, problem);
            }

            var watcher = new Watcher(job, terminal.Note);
            var run = new SolveRun(problem, spec.Assumptions(), delivery) { Today = today, SidePatience = SidePatience };
            ExitCode code = run.Answer(
                (options, cancellation) => watcher.FollowAsync(view, problem, options.Progress, cancellation).GetAwaiter().GetResult());
            watcher.SayWhatIsLeft();
            return code;
        });
    }

    private static JobSpec RequireThisVersion(JobView job) => job.Spec.Version == JobSpec.ThisVersion
        ? job.Spec
        : throw new UsageException(
            $"Job {job.Run.Id} was started by version {job.Spec.Version}, and this is {JobSpec.ThisVersion}. Use that version to read its plan.");
}
