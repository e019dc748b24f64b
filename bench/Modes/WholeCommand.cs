using System.Text.Json;
using Stackhaul.Bench.Results;
using Stackhaul.Bench.Solvers;
using Stackhaul.Files;
using static Stackhaul.Bench.Results.Table;

namespace Stackhaul.Bench.Modes;

/// <summary>The modes that run the installed tool as a user does.</summary>
internal static class WholeCommand
{
    private const int StartUpRuns = 31;
    private const int LargeRuns = 5;

    public static void Memory(Session session, string[] cases, double limit)
    {
        Head("Case", "File", "Time", "Of that, solving", "LEMON", "Ratio", "Peak memory", "÷ the 64-bit cost matrix");
        foreach (string name in cases)
        {
            var job = new Job(name, Contender.Stackhaul, limit);
            Measurement lemon = session.Compare(job, job, [Contender.Lemon], double.PositiveInfinity).Peers[0];
            WithFile(name, path =>
            {
                string[] arguments = ["solve", path, "--json", "--time-limit", $"{limit}"];
                Child[] runs = [.. Enumerable.Range(0, LargeRuns).Select(_ => Child.Run(session.Command, arguments, watchMemory: true))];
                Child run = runs.OrderBy(SolveSeconds).ElementAt(LargeRuns / 2);
                Row([
                    Cases.Title(name), Table.Memory(new FileInfo(path).Length), Time(run.Seconds), Time(SolveSeconds(run)),
                    Time(lemon), Times(lemon.Seconds / SolveSeconds(run)),
                    Table.Memory(run.PeakBytes), Times(run.PeakBytes / (8.0 * Cases.Lanes(name)))]);
            });
        }
    }

    public static void StartUp(Session session, string[] cases, double limit)
    {
        (string command, string empty) = (session.Command, Tools.PublishEmptyProgram());
        Head("Case", "Empty program", "solve", "Ratio", "solve --json", "Ratio");
        foreach (string name in cases)
        {
            WithFile(name, path =>
            {
                // In turns, so that a busy moment slows all three alike.
                double[][] rounds = [.. Enumerable.Range(0, StartUpRuns).Select(_ => new[]
                {
                    Child.Run(empty, []).Seconds,
                    Child.Run(command, ["solve", path]).Seconds,
                    Child.Run(command, ["solve", path, "--json"]).Seconds,
                })];
                double Median(int program) => rounds.Select(round => round[program]).Order().ElementAt(StartUpRuns / 2);
                Row(Cases.Title(name), Time(Median(0)), Time(Median(1)), Times(Median(1) / Median(0)), Time(Median(2)), Times(Median(2) / Median(0)));
            });
        }
    }

    private static double SolveSeconds(Child run)
    {
        using var answer = JsonDocument.Parse(run.Output);
        return answer.RootElement.GetProperty("statistics").GetProperty("seconds").GetDouble();
    }

    private static void WithFile(string name, Action<string> use)
    {
        if (File.Exists(name))
        {
            use(name);
            return;
        }

        string path = Tools.PathOf($"case-{Environment.ProcessId}.json");
        try
        {
            OutputFile.Prepare(path).Write(stream => ProblemWriter.WriteJson(Cases.Load(name), stream));
            use(path);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
