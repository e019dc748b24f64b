using System.Globalization;
using System.Text.Json;
using Stackhaul.Files.Output;

namespace Stackhaul.Files.Exchange;

/// <summary>Writes a classic problem as a minimum-cost flow: the sources are the first nodes, then come the destinations, and last a spare node for any surplus.</summary>
internal sealed class DimacsWriter
{
    private readonly Problem problem;
    private readonly long[] supplies;
    private readonly long[] demands;
    private readonly long surplus;
    private readonly decimal costUnit;
    private readonly long arcs;

    /// <summary>Checks that the format can hold the problem.</summary>
    public DimacsWriter(Problem problem)
    {
        this.problem = problem.Follower is null
            ? problem
            : throw new ExchangeException("DIMACS has one objective, so it cannot hold a problem with a follower. Write it as .lp or .mps.");
        supplies = [.. problem.Sources.Select(source => Whole(source.Supply, problem.Unit))];
        demands = [.. problem.Destinations.Select(destination => Whole(destination.Demand, problem.Unit))];
        surplus = Math.Max(0, supplies.Sum() - demands.Sum());
        CheckFits(surplus, "The surplus", problem.Unit);
        costUnit = WholeNumbers.FinestPlace(OpenLanes().Select(lane => lane.Cost));
        arcs = surplus > 0 ? supplies.Length : 0;
        foreach ((_, _, decimal cost) in OpenLanes())
        {
            Whole(cost, costUnit);
            arcs++;
        }
    }

    public void Write(TextWriter text)
    {
        int spare = supplies.Length + demands.Length + 1;
        text.WriteLine("c A transportation problem. Its cost is the flow's cost times both units below.");
        text.WriteLine(string.Create(CultureInfo.InvariantCulture, $"p min {(surplus > 0 ? spare : spare - 1)} {arcs}"));
        text.WriteLine($"{DimacsNotes.Prefix}{DimacsNotes.Unit} {Plain.Number(problem.Unit)}");
        text.WriteLine($"{DimacsNotes.Prefix}{DimacsNotes.CostUnit} {Plain.Number(costUnit)}");
        for (int source = 0; source < supplies.Length; source++)
        {
            WriteNode(text, DimacsNotes.Source, 1 + source, problem.Sources[source].Name, supplies[source]);
        }

        for (int destination = 0; destination < demands.Length; destination++)
        {
            WriteNode(text, DimacsNotes.Destination, 1 + supplies.Length + destination, problem.Destinations[destination].Name, -demands[destination]);
        }

        if (surplus > 0)
        {
            WriteNode(text, DimacsNotes.Spare, spare, "Unshipped", -surplus);
        }

        foreach ((int source, int destination, decimal cost) in OpenLanes())
        {
            WriteArc(text, source, 1 + supplies.Length + destination, demands[destination], Whole(cost, costUnit));
        }

        for (int source = 0; surplus > 0 && source < supplies.Length; source++)
        {
            WriteArc(text, source, spare, surplus, cost: 0);
        }
    }

    private static long Whole(decimal figure, decimal step)
    {
        double size = Math.Abs((double)figure / (double)step);
        CheckFits(size, size > int.MaxValue ? Plain.Number(figure) : "", step);
        return WholeNumbers.Count(figure, step);
    }

    private static void CheckFits(double steps, string what, decimal step)
    {
        if (steps > int.MaxValue)
        {
            throw new ExchangeException(
                $"{what}, counted in steps of {Plain.Number(step)}, does not fit the 32-bit integers of DIMACS. Round the figures, or write the problem as .lp.");
        }
    }

    private static void WriteNode(TextWriter text, string role, int node, string name, long flow)
    {
        text.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{DimacsNotes.Prefix}{role} {node} \"{JsonEncodedText.Encode(name)}\""));
        text.WriteLine(string.Create(CultureInfo.InvariantCulture, $"n {node} {flow}"));
    }

    // Readers disagree on how to say "unlimited", so the capacity is the most that the lane could ever carry.
    private void WriteArc(TextWriter text, int source, int node, long demand, long cost) =>
        text.WriteLine(string.Create(CultureInfo.InvariantCulture, $"a {1 + source} {node} 0 {Math.Min(supplies[source], demand)} {cost}"));

    private IEnumerable<(int Source, int Destination, decimal Cost)> OpenLanes()
    {
        for (int source = 0; source < problem.Cost.Rows; source++)
        {
            for (int destination = 0; destination < problem.Cost.Columns; destination++)
            {
                if (problem.Cost[source, destination] is { } cost)
                {
                    yield return (source, destination, cost);
                }
            }
        }
    }
}
