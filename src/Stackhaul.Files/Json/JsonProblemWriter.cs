using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Stackhaul.Files.Input;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Json;

/// <summary>Lays the JSON out by hand, a table row to a line, because an indenting writer gives every figure a line of its own.</summary>
internal static class JsonProblemWriter
{
    public static void Write(Problem problem, Follower[] followers, Stream stream)
    {
        using var text = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        text.Write("{\n");
        if (problem.Options.Name is { } name)
        {
            text.Write($"  \"name\": {Literal(name)},\n");
        }

        if (problem.Options.Surplus == Party.Leader)
        {
            text.Write("  \"surplus\": \"leader\",\n");
        }

        if (problem.Options.Unit is { } unit)
        {
            text.Write($"  \"unit\": {Show(unit)},\n");
        }

        WriteList(text, "sources", problem.Sources.Count, at => text.Write(Literal(problem.Sources[at])));
        text.Write(",\n");
        WriteList(text, "destinations", problem.Destinations.Count, at => text.Write(Literal(problem.Destinations[at])));
        WriteTable(text, "cost", problem.Cost);
        foreach (Follower follower in followers)
        {
            WriteTable(text, follower.Goal == FollowerGoal.Cost ? "followerCost" : "time", follower.Table);
        }

        text.Write("\n}\n");
    }

    private static string Literal(string text) => $"\"{JsonEncodedText.Encode(Encoding.UTF8.GetBytes(text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static string Literal(Source source) => $"{{\"name\": {Literal(source.Name)}, \"supply\": {Show(source.Supply)}{Keys(source.Location)}}}";

    private static string Literal(Destination destination) =>
        $"{{\"name\": {Literal(destination.Name)}, \"demand\": {Show(destination.Demand)}"
        + $"{(destination.ServedBy == Party.Follower ? ", \"servedBy\": \"follower\"" : "")}{Keys(destination.Location)}}}";

    private static string Keys(Location? location) =>
        Coordinates.Of(location) is [var first, var second] ? $", \"{first.Key}\": {first.Figure}, \"{second.Key}\": {second.Figure}" : "";

    private static void WriteList(StreamWriter text, string key, int count, Action<int> writeItem)
    {
        text.Write($"  \"{key}\": [\n");
        for (int at = 0; at < count; at++)
        {
            text.Write("    ");
            writeItem(at);
            text.Write(at + 1 < count ? ",\n" : "\n");
        }

        text.Write("  ]");
    }

    private static void WriteTable(StreamWriter text, string key, LaneTable table)
    {
        text.Write(",\n");
        WriteList(text, key, table.Rows, row =>
        {
            Span<char> digits = stackalloc char[32];
            for (int column = 0; column < table.Columns; column++)
            {
                text.Write(column == 0 ? "[" : ", ");
                text.Write(table[row, column] is { } figure && figure.TryFormat(digits, out int length, default, CultureInfo.InvariantCulture)
                    ? digits[..length]
                    : "null".AsSpan());
            }

            text.Write(']');
        });
    }
}
