using System.Globalization;
using System.Text.Json;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Exchange;

/// <summary>Writes a DIMACS minimum-cost flow, with the names and units in comments.</summary>
internal static class DimacsWriter
{
    public static void Write(FlowNetwork network, TextWriter text)
    {
        Problem problem = network.Problem;
        text.WriteLine("c A transportation problem. Its cost is the flow's cost times both units below.");
        text.WriteLine(string.Create(CultureInfo.InvariantCulture, $"p min {network.Flows.Length} {network.ArcCount}"));
        text.WriteLine($"{DimacsNotes.Prefix}{DimacsNotes.Unit} {Plain.Number(problem.Unit)}");
        text.WriteLine($"{DimacsNotes.Prefix}{DimacsNotes.CostUnit} {Plain.Number(network.CostUnit)}");
        (string Role, string Name)[] nodes =
        [
            .. problem.Sources.Select(source => (DimacsNotes.Source, source.Name)),
            .. problem.Destinations.Select(destination => (DimacsNotes.Destination, destination.Name)),
            (DimacsNotes.Spare, "Unshipped"),
        ];
        foreach ((int node, long flow) in network.Flows.Index())
        {
            text.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{DimacsNotes.Prefix}{nodes[node].Role} {node + 1} \"{JsonEncodedText.Encode(nodes[node].Name)}\""));
            text.WriteLine(string.Create(CultureInfo.InvariantCulture, $"n {node + 1} {flow}"));
        }

        foreach ((int from, int to, long capacity, long cost) in network.Arcs())
        {
            text.WriteLine(string.Create(CultureInfo.InvariantCulture, $"a {from + 1} {to + 1} 0 {capacity} {cost}"));
        }
    }
}
