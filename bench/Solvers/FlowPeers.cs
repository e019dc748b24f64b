using System.Diagnostics;
using System.Globalization;
using Google.OrTools.Graph;
using Stackhaul.Files;
using Stackhaul.Files.Exchange;

namespace Stackhaul.Bench.Solvers;

/// <summary>The peers for problems with no follower. Both get the network of the DIMACS writer, and neither is timed while it loads.</summary>
internal static class FlowPeers
{
    private const string LemonRuns = "3";

    public static Measurement Lemon(Job job)
    {
        Problem problem = Cases.Load(job.Case);
        string path = Path.GetTempFileName();
        try
        {
            using (FileStream file = File.Create(path))
            {
                ExchangeWriter.WriteDimacs(problem, file);
            }

            var driver = Child.Run(Tools.LemonDriver(), [path, LemonRuns], watchMemory: true);
            decimal unit = new FlowNetwork(problem).MoneyUnit;
            return Measurement.Median(Array.ConvertAll(driver.Output.Trim().Split('\n'), line =>
            {
                decimal[] numbers = Array.ConvertAll(line.Split(' '), word => decimal.Parse(word, CultureInfo.InvariantCulture));
                return new Measurement(job, (double)numbers[1], numbers[0] * unit, numbers[0] * unit) { PeakBytes = driver.PeakBytes };
            }));
        }
        finally
        {
            File.Delete(path);
        }
    }

    public static Measurement OrTools(Job job, Problem problem)
    {
        var network = new FlowNetwork(problem);
        using var flow = new MinCostFlow(network.Flows.Length, (int)network.ArcCount);
        foreach ((int from, int to, long capacity, long cost) in network.Arcs())
        {
            flow.AddArcWithCapacityAndUnitCost(from, to, capacity, cost);
        }

        foreach ((int node, long amount) in network.Flows.Index())
        {
            flow.SetNodeSupply(node, amount);
        }

        long start = Stopwatch.GetTimestamp();
        MinCostFlowBase.Status status = flow.Solve();
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        decimal total = status == MinCostFlowBase.Status.OPTIMAL
            ? flow.OptimalCost() * network.MoneyUnit
            : throw new BenchException($"OR-Tools' min cost flow ended with {status} on {job.Case}.");
        return new Measurement(job, seconds, total, total);
    }
}
