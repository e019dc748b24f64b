using System.Text.Json;

namespace Stackhaul.Files.Input;

/// <summary>
/// JSON as scripts write it: <c>{"supply": [70, 55], "demand": [45, 80], "costs": [[7, 12], [11, 6]]}</c>, or the same by name. It is
/// taken only if every key is understood. Any other JSON is held to our own format.
/// </summary>
internal static class JsonArrays
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private static readonly string[] Supplies = ["supply", "supplies", "capacity", "capacities"],
        Demands = ["demand", "demands"],
        Costs = ["cost", "costs", "costmatrix", "unitcosts", "transportcosts", "transportationcosts"],
        Sources = ["sources", "origins", "suppliers", "plants", "factories"],
        Destinations = ["destinations", "customers", "consumers", "markets"],
        Notes = ["name", "title", "description", "comment"];

    /// <summary>The rows of the table that it stands for; null if it is not such JSON.</summary>
    public static List<string[]>? Rows(Stream stream)
    {
        try
        {
            using var json = JsonDocument.Parse(stream);
            return Rows([.. json.RootElement.EnumerateObject()]);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or KeyNotFoundException)
        {
            // Each of these means a value of another shape.
            return null;
        }
    }

    private static List<string[]>? Rows(List<JsonProperty> keys)
    {
        JsonElement? Take(string[] spellings)
        {
            int at = keys.FindIndex(key => spellings.Contains(key.Name.Replace("_", "", AnyCase), StringComparer.OrdinalIgnoreCase));
            JsonElement? value = at < 0 ? null : keys[at].Value;
            keys.RemoveRange(Math.Max(at, 0), at < 0 ? 0 : 1);
            return value;
        }

        if (Take(Supplies) is not { } supplies || Take(Demands) is not { } demands || Take(Costs) is not { } costs)
        {
            return null;
        }

        (string[] sources, string[] destinations) = (Names(supplies, Take(Sources), 'S'), Names(demands, Take(Destinations), 'D'));
        if (!keys.TrueForAll(key => Notes.Contains(key.Name) && key.Value.ValueKind == JsonValueKind.String))
        {
            return null;
        }

        string[] supplied = Figures(supplies, sources);
        return
        [
            ["Cost", .. destinations.Select(name => $"'{name}'"), "Supply"],
            .. Values(costs, sources).Select((row, at) => (string[])[$"'{sources[at]}'", .. Figures(row, destinations), supplied[at]]),
            ["Demand", .. Figures(demands, destinations), ""],
        ];
    }

    private static string[] Names(JsonElement amounts, JsonElement? names, char letter) =>
        names is { } list ? [.. list.EnumerateArray().Select(name => name.GetString() ?? "")]
        : amounts.ValueKind == JsonValueKind.Object ? [.. amounts.EnumerateObject().Select(key => key.Name)]
        : [.. Enumerable.Range(1, amounts.GetArrayLength()).Select(number => $"{letter}{number}")];

    /// <summary>A value for each name, by its key or by its position.</summary>
    private static JsonElement[] Values(JsonElement all, string[] names) =>
        (all.ValueKind == JsonValueKind.Object ? all.GetPropertyCount() : all.GetArrayLength()) != names.Length
            ? throw new InvalidOperationException()
            : [.. all.ValueKind == JsonValueKind.Object ? names.Select(all.GetProperty) : all.EnumerateArray()];

    private static string[] Figures(JsonElement all, string[] names) => [.. Values(all, names).Select(value => value.ValueKind switch
    {
        JsonValueKind.Number => value.GetRawText(),
        JsonValueKind.Null => "M",
        _ => throw new InvalidOperationException(),
    })];
}
