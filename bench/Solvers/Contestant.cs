using System.Diagnostics;

namespace Stackhaul.Bench.Solvers;

/// <summary>
/// A job in a process of its own, so that no solver inherits another's memory or threads. The process loads its problem, says
/// that it is ready, and then solves whenever it is asked to. So solvers can take turns, and a busy moment slows them alike.
/// </summary>
internal sealed class Contestant : IDisposable
{
    public const string Ready = "ready";

    /// <summary>A turn repeats a short solve for this long, and counts the median.</summary>
    public const double TurnSeconds = 0.1;

    private const int MostTurns = 7;

    private readonly Job job;
    private readonly Process process;
    private readonly Task<string> errors;
    private readonly Func<string, Measurement> readAnswer;
    private readonly List<Measurement> turns = [];
    private readonly List<string> log = [];
    private long peakBytes;

    /// <summary>Starts the process, and waits until it is ready.</summary>
    /// <param name="job">What it runs.</param>
    /// <param name="start">The program.</param>
    /// <param name="readAnswer">Reads the line with which it answers.</param>
    public Contestant(Job job, ProcessStartInfo start, Func<string, Measurement> readAnswer)
    {
        (this.job, this.readAnswer) = (job, readAnswer);
        start.RedirectStandardInput = true;
        process = Child.Start(start);
        errors = process.StandardError.ReadToEndAsync();
        ReadLine(line => line == Ready);
    }

    public Measurement Result => Measurement.Median(turns) with { PeakBytes = peakBytes };

    // LEMON has no time limit of its own. The others do, but first build a model, and may be slow to stop.
    private TimeSpan Deadline => TimeSpan.FromSeconds(job.IsLemon ? job.Limit + 0.3 : (2 * job.Limit) + 30);

    /// <summary>Only short runs are repeated: a long one varies little.</summary>
    public bool WantsTurn(double repeatSeconds) =>
        turns.Count == 0 || (turns[^1].Proved && turns.Count < MostTurns && turns.Sum(turn => turn.Seconds) < repeatSeconds);

    public void TakeTurn()
    {
        List<Measurement> runs = [];
        var clock = Stopwatch.StartNew();
        do
        {
            runs.Add(Solve());
        }
        while (runs[^1].Proved && clock.Elapsed.TotalSeconds < TurnSeconds);

        turns.Add(Measurement.Median(runs));
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    private Measurement Solve()
    {
        log.Clear();
        process.StandardInput.WriteLine();
        Task<string> answer = Task.Run(() => ReadLine(line => job.IsLemon || line.StartsWith('{')));
        bool answered = Task.WaitAny([answer], Deadline) == 0;
        peakBytes = peakBytes > 0 ? peakBytes : Child.PeakOf(process);
        if (!answered)
        {
            process.Kill();
            return new Measurement(job, job.Limit, null, null);
        }

        Measurement run = readAnswer(answer.GetAwaiter().GetResult());
        return job.WantsLog && !run.Proved ? MilpPeers.CompletedFromLog(run, log) : run;
    }

    private string ReadLine(Func<string, bool> isWanted)
    {
        while (process.StandardOutput.ReadLine() is { } line)
        {
            if (isWanted(line))
            {
                return line;
            }

            log.Add(line);
        }

        throw new BenchException($"{job.Solver} failed on {job.Case}.\n{errors.Result}");
    }
}
