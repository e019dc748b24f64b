using System.Diagnostics;
using System.Globalization;
using Google.OrTools.Graph;
using Stackhaul.Files.Exchange;

namespace Stackhaul.Bench.Solvers;

/// <summary>
/// The peers for problems with no follower. Both get the network of the DIMACS writer, and neither is timed while it loads.
/// </summary>
internal static class FlowPeers
{
    public static Contestant Lemon(Job job, DimacsFile file)
    {
        string algorithm = job.Solver == Contender.Lemon ? "NetworkSimplex" : job.Solver.ToString();
        return new Contestant(job, new ProcessStartInfo(Tools.LemonDriver(), [file.Path, algorithm]), line =>
        {
            decimal[] numbers = Array.ConvertAll(line.Split(' '), word => decimal.Parse(word, CultureInfo.InvariantCulture));
            decimal cost = numbers[0] * file.MoneyUnit;
            return new Measurement(job, (double)numbers[1], cost, cost) { SolveBytes = (long)numbers[2] };
        });
    }

    public static Measurement OrTools(Job job, Problem problem)
    {
        var network = new FlowNetwork(problem);
        using var flow = new MinCostFlow(network.Flows.Length, (int)network.ArcCount);
        foreach (Arc arc in network.Arcs())
        {
            long capacity = arc.Least == 0
                ? arc.Most
                : throw new BenchException($"OR-Tools' min cost flow takes no minimums, and {job.Case} has some.");
            flow.AddArcWithCapacityAndUnitCost(arc.From, arc.To, capacity, arc.Cost);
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
