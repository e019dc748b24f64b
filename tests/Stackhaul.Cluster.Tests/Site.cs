using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using Stackhaul.Cli.Tests.Support;
using Stackhaul.Cluster.Jobs;
using Stackhaul.Cluster.Server;
using Stackhaul.Files;
using Stackhaul.Slices;
using Temporalio.Client;

namespace Stackhaul.Cluster.Tests;

/// <summary>A folder, a free port on loopback, and the server and workers that a test starts there. None of them outlives it.</summary>
internal sealed class Site : IDisposable
{
    private static readonly string Tool = Path.Combine(AppContext.BaseDirectory, "Stackhaul.Cluster.dll");
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly List<Process> processes = [];
    private Process server;
    private int joins;

    public Site()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        Port = ((IPEndPoint)listener.LocalEndpoint).Port;
        Workspace.Environment["TEMPORAL_VERSION_CHECK_DISABLED"] = "1";
        Workspace.Environment["TEMPORAL_CONFIG_FILE"] = Workspace.PathOf("temporal.toml");
    }

    public Workspace Workspace { get; } = new();

    public int Port { get; }

    public string Address => $"127.0.0.1:{Port}";

    /// <summary>How often a worker has said that it took its first slice of a job.</summary>
    public int Joins => Volatile.Read(ref joins);

    public static void WaitUntil(Func<bool> isSo)
    {
        for (var clock = Stopwatch.StartNew(); !isSo(); Thread.Sleep(100))
        {
            Assert.True(clock.Elapsed < Patience, "What the test waits for does not happen.");
        }
    }

    public static void Kill(Process process)
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
    }

    /// <summary>Saves a seeded problem as problem.json.</summary>
    public Problem Save(ProblemFamily family, int size, FollowerGoal goal = FollowerGoal.Cost)
    {
        Problem problem =
            ProblemGenerator.Generate(new GeneratorOptions { Family = family, Follower = goal, Sources = size, Destinations = size });
        using FileStream file = File.Create(Workspace.PathOf("problem.json"));
        ProblemWriter.WriteJson(problem, file);
        return problem;
    }

    public Outcome Run(params string[] arguments) => Workspace.Finish(Start(arguments));

    public Process Start(params string[] arguments) => Workspace.Start("dotnet", [Tool, .. arguments, "--address", Address]);

    public Process StartWorker() => Keep(Start("worker", "--threads", "1"));

    /// <summary>Kills the server, and starts it again on the same state.</summary>
    public void RestartServer()
    {
        Kill(server);
        StartServer();
    }

    /// <summary>The test is skipped if the server is not installed.</summary>
    public void StartServer()
    {
        string program = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "temporal")).FirstOrDefault(File.Exists);
        Assert.SkipWhen(program is null, "The Temporal server, temporal, is not on the PATH.");
        server = Keep(Workspace.Start(
            program, "server", "start-dev", "--ip", "127.0.0.1", "--port", $"{Port}", "--headless", "--db-filename", "state.db",
            "--dynamic-config-value", "frontend.enableServerVersionCheck=false"));
        WaitUntil(() => Run("list").ExitCode == 0);
    }

    /// <summary>Starts a job of one thread after only a few nodes at home, however easy it is, and gives its id.</summary>
    public async Task<string> SendAsync(Problem problem, Func<JobSpec, JobSpec> ask)
    {
        var packed = new PackedProblem(problem);
        JobSpec spec = ask(new JobSpec("sent by a test", packed.Hash) { Threads = 1 });
        var first = new SliceOrder(TimeSpan.MaxValue) { MostSteps = 12, Pieces = 3 };
        SliceOutcome begun = SliceSolver.Search(problem, spec.Assumptions(), first, TestContext.Current.CancellationToken).Outcome;
        Assert.NotEmpty(begun.Left);
        TemporalClient client = await TemporalClient.ConnectAsync(new(Address));
        return (await RemoteJob.StartAsync(client, packed, spec, new JobState(begun.Better, begun.Left, begun.Nodes))).Id;
    }

    /// <summary>A job's entry in the list.</summary>
    public JsonElement Listed(string job) =>
        Run("list", "--json").Succeeded().Json.GetProperty("jobs").EnumerateArray()
            .SingleOrDefault(entry => entry.GetProperty("job").GetString() == job);

    public void Dispose()
    {
        processes.ForEach(Kill);
        processes.ForEach(process => process.Dispose());
        Workspace.Dispose();
    }

    private Process Keep(Process process)
    {
        process.ErrorDataReceived += (_, line) =>
            Interlocked.Add(ref joins, line.Data?.StartsWith("Joined job", StringComparison.Ordinal) is true ? 1 : 0);

        // A pipe that nobody reads would fill up.
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        processes.Add(process);
        return process;
    }
}
