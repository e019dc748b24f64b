using System.Diagnostics;
using System.Text.Json;

namespace Stackhaul.Bench.Solvers;

/// <summary>
/// POT's emd, for balanced tables with every lane open. STACKHAUL_PYTHON names a Python that has POT; by default, python3.
/// </summary>
internal static class PotPeer
{
    public static Contestant Start(Job job)
    {
        Problem problem = Cases.Load(job.Case);
        string path = Path.GetTempFileName();
        try
        {
            Write(problem, path);
            var start = new ProcessStartInfo(
                Environment.GetEnvironmentVariable("STACKHAUL_PYTHON") ?? "python3",
                [Path.Combine(Tools.Repository, "bench", "pot.py"), path, $"{problem.Sources.Count}", $"{problem.Destinations.Count}"]);
            start.Environment["OMP_NUM_THREADS"] = start.Environment["OPENBLAS_NUM_THREADS"] = "1";
            return new Contestant(job, start, line =>
            {
                using var answer = JsonDocument.Parse(line);
                decimal cost = answer.RootElement.GetProperty("cost").GetDecimal();
                return new Measurement(job, answer.RootElement.GetProperty("seconds").GetDouble(), cost, cost);
            });
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static void Write(Problem problem, string path)
    {
        using var file = new BinaryWriter(File.Create(path));
        IEnumerable<decimal> amounts =
            problem.Sources.Select(place => place.Supply).Concat(problem.Destinations.Select(place => place.Demand));
        foreach (decimal figure in amounts.Concat(problem.Cost.Figures().Select(lane => lane.Figure)))
        {
            file.Write((double)figure);
        }
    }
}
