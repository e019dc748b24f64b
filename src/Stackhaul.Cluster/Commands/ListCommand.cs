using System.CommandLine;
using System.Text.Json;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Cluster.Server;
using Stackhaul.Files.Text;

namespace Stackhaul.Cluster.Commands;

internal sealed class ListCommand : Subcommand
{
    private readonly Option<bool> json = new("--json") { Description = "Print the list as JSON, for programs." };
    private readonly ServerOptions server;

    public ListCommand()
        : base("list", "Show the server's jobs, the newest first.", "stackhaul-cluster list --address HOST:7233")
    {
        Add(json);
        server = new ServerOptions(this);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        List<JobView> jobs = ServerOptions.Use(server.Read(arguments), RemoteJob.ListAsync);
        if (arguments.GetValue(json))
        {
            terminal.Bytes(stream => WriteJson(jobs, stream));
        }
        else if (jobs.Count == 0)
        {
            terminal.Line("The server has no jobs. Start one with stackhaul-cluster solve.");
        }
        else
        {
            WriteTable(jobs, terminal);
        }

        return ExitCode.Success;
    }

    private static void WriteTable(List<JobView> jobs, Terminal terminal)
    {
        terminal.Line(Row("Job", "Status", "Gap", "Time", "Problem"));
        foreach (JobView job in jobs)
        {
            string gap = job.Progress.Gap is { } share ? Format.Percent((double)share) : "unknown";
            terminal.Line(Row(job.Run.Id, job.Status, gap, Format.Seconds(job.Progress.Elapsed), job.Spec.Name));
        }

        static string Row(string id, string status, string gap, string time, string name) =>
            $"{id,-10}  {status,-7}  {gap,7}  {time,10}  {name}";
    }

    private static void WriteJson(List<JobView> jobs, Stream stream)
    {
        var list = new
        {
            jobs = jobs.Select(job => new
            {
                job = job.Run.Id,
                name = job.Spec.Name,
                status = job.Status,
                leaderCost = job.Progress.BestCost,
                bound = job.Progress.Bound,
                version = job.Spec.Version,
                statistics = new { seconds = job.Progress.Elapsed.TotalSeconds, nodes = job.Progress.Nodes },
            }),
            warnings = Array.Empty<string>(),
        };
        JsonSerializer.Serialize(stream, list);
        stream.WriteByte((byte)'\n');
    }
}
