using System.CommandLine;
using Stackhaul.Cli.Commands;
using Stackhaul.Cli.Options;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Cluster.Jobs;
using Stackhaul.Cluster.Server;
using Stackhaul.Files.Text;
using Stackhaul.Slices;
using Temporalio.Client;

namespace Stackhaul.Cluster.Commands;

/// <summary>The first tool's solve, with the search done elsewhere once it has proved hard.</summary>
internal sealed class ClusterSolveCommand : SolveCommand
{
    private const int BytesPerKilobyte = 1000;

    private readonly Option<bool> detach = new("--detach") { Description = "Print the job's id and return, while the job goes on." };
    private readonly ServerOptions server;
    private Watcher? watcher;

    public ClusterSolveCommand()
        : base(
            "Find your best plan on the server's workers. An easy problem is solved here, and nothing is sent.",
            "stackhaul-cluster solve problem.xlsx --address HOST:7233 --out plan.xlsx",
            "stackhaul-cluster solve problem.xlsx --pessimistic --detach")
    {
        Add(detach);
        server = new ServerOptions(this);
        SidePatience = JobCommand.SidePatience;
        Threads.Description = "Search with at most this many threads, on all machines together. The default is all that the workers have.";
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        ExitCode code = base.Run(arguments, terminal);
        watcher?.SayWhatIsLeft();
        return code;
    }

    protected override Solution? Search(ParseResult arguments, Problem problem, SolveOptions options, Delivery delivery, CancellationToken cancellation)
    {
        TemporalClientConnectOptions connection = server.Read(arguments);
        bool detaches = arguments.GetValue(detach);
        if (detaches && (delivery.Outputs.Files.Any() || arguments.GetResult(Against) is not null))
        {
            throw new UsageException("With --detach there is no plan to save or compare yet. Give --out and --against to attach or stop.");
        }

        (SliceOutcome? outcome, Solution local) = SliceSolver.Search(problem, options, OpenWork.FirstSlice, cancellation);
        bool isOver = local.Statistics.Elapsed >= options.TimeLimit || cancellation.IsCancellationRequested;
        if (outcome is not { Left: [_, ..], Better: { } best } || local.Gap <= options.Gap || isOver)
        {
            return local;
        }

        PackedProblem packed = Pack(problem);
        JobSpec spec =
            SpecOf(problem, packed, options) with { HeadStart = local.Statistics.Elapsed, Warnings = delivery.Terminal.Warnings };
        return ServerOptions.Use(connection, async client =>
        {
            RemoteJob job = await RemoteJob.StartAsync(client, packed, spec, new JobState(best, outcome.Left, outcome.Nodes));
            if (detaches)
            {
                await AnnounceAsync(job, delivery);
                return null;
            }

            delivery.Terminal.Note($"Started job {job.Id}.");
            watcher = new Watcher(job, delivery.Terminal.Note);
            return await watcher.FollowAsync(await job.LookAsync(), problem, options.Progress, cancellation);
        });
    }

    private static PackedProblem Pack(Problem problem)
    {
        var packed = new PackedProblem(problem);
        return packed.Bytes.Length <= PackedProblem.MostBytes ? packed : throw new UsageException(
            $"The problem is too large to send: {Format.Number(packed.Bytes.Length / BytesPerKilobyte)} kB compressed, where the limit is "
            + $"{Format.Number(PackedProblem.MostBytes / BytesPerKilobyte)} kB. Merge places, close lanes that cannot matter or round the figures; "
            + "or search it on one machine with stackhaul solve.");
    }

    private static JobSpec SpecOf(Problem problem, PackedProblem packed, SolveOptions options)
    {
        string size = $"{Wording.Count(problem.Sources.Count, "source")} and {Wording.Count(problem.Destinations.Count, "destination")}";
        return new JobSpec(problem.Options.Name ?? size, packed.Hash)
        {
            Ties = options.Ties,
            AllowShortage = options.AllowShortage,
            AllowBonuses = options.AllowBonuses,
            Gap = options.Gap,
            TimeLimit = options.TimeLimit,
            Threads = options.Threads,
        };
    }

    private static async Task AnnounceAsync(RemoteJob job, Delivery delivery)
    {
        delivery.Terminal.Note($"Started job {job.Id}. Watch it with stackhaul-cluster attach {job.Id}.");
        if (await Workers.AbsenceAsync(job.Client, RemoteJob.Once) is { } absence)
        {
            delivery.Terminal.Note(absence);
        }

        delivery.Terminal.Line(delivery.AsJson ? $$"""{"job": "{{job.Id}}"}""" : job.Id);
    }
}
