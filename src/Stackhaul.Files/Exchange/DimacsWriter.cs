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
        if (problem.Options.Measure != Measure.Cost)
        {
            text.WriteLine(DimacsNotes.Prefix + (problem.Options.Measure == Measure.Profit ? DimacsNotes.Profit : DimacsNotes.Distance));
        }

        IPlace[] places = [.. problem.Sources, .. problem.Hubs, .. problem.Destinations];
        foreach ((int index, long flow) in network.Flows.Index())
        {
            string node = Plain.Number(index + 1);
            if (index < places.Length)
            {
                WriteName(text, RoleOf(places[index]), node, places[index].Name);
            }
            else if (flow != 0)
            {
                WriteName(text, DimacsNotes.Spare, node, "Unshipped");
            }

            text.WriteLine($"n {node} {Plain.Number(flow)}");
        }

        foreach ((int from, int to, long least, long most, long cost) in network.Arcs())
        {
            text.WriteLine(string.Create(CultureInfo.InvariantCulture, $"a {from + 1} {to + 1} {least} {most} {cost}"));
        }
    }

    private static string RoleOf(IPlace place) =>
        place switch { Source => DimacsNotes.Source, Hub => DimacsNotes.Hub, _ => DimacsNotes.Destination };

    private static void WriteName(TextWriter text, string role, string node, string name) =>
        text.WriteLine($"{DimacsNotes.Prefix}{role} {node} \"{JsonEncodedText.Encode(name)}\"");
}
