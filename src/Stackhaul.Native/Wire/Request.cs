using System.Text.Json;

namespace Stackhaul.Native.Wire;

/// <summary>A JSON object from the Python package, which has checked its types. A member that is null counts as absent.</summary>
internal sealed class Request
{
    // Most of what is asked for is absent, which a JsonElement is slow to find out.
    private readonly Dictionary<string, JsonElement> members = new(StringComparer.Ordinal);

    private Request(JsonElement json)
    {
        foreach (JsonProperty member in json.EnumerateObject())
        {
            if (member.Value.ValueKind != JsonValueKind.Null)
            {
                members[member.Name] = member.Value;
            }
        }
    }

    public TieRule Ties => Flag("pessimistic") ? TieRule.Pessimistic : TieRule.Optimistic;

    public Assumptions Assumptions => new() { Ties = Ties, AllowShortage = Flag("allowShortage") };

    public static Request Parse(ReadOnlySpan<byte> text) => new(JsonElement.Parse(text));

    public bool Has(string key) => members.ContainsKey(key);

    public bool Flag(string key) => Member(key)?.GetBoolean() == true;

    public long? Whole(string key) => Member(key)?.GetInt64();

    public double? Number(string key) => Member(key)?.GetDouble();

    public string? Text(string key) => Member(key)?.GetString();

    /// <summary>A list of texts, of which some may be null.</summary>
    public string[]? Texts(string key) => Member(key) is { } list ? TextsIn(list) : null;

    public Request? Part(string key) => Member(key) is { } part ? new Request(part) : null;

    public Figures? Figures(string key) => Member(key) is { } array ? new Figures(array) : null;

    public T Held<T>(string key) => Handles.Get<T>(Whole(key) ?? 0);

    public static string[] TextsIn(JsonElement list)
    {
        (string[] texts, int count) = (new string[list.GetArrayLength()], 0);
        foreach (JsonElement text in list.EnumerateArray())
        {
            texts[count++] = text.GetString()!;
        }

        return texts;
    }

    private JsonElement? Member(string key) => members.TryGetValue(key, out JsonElement member) ? member : null;
}
