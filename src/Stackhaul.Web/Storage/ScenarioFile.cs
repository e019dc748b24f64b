using System.Text.Json;
using Stackhaul.Web.Drafts;

namespace Stackhaul.Web.Storage;

/// <summary>
/// Writes a whole study as JSON, bad cells and all. docs/serve.md gives the format, which every later release must open:
/// add to it only under a new <see cref="Version"/>.
/// </summary>
internal static class ScenarioFile
{
    public const string VersionKey = "stackhaulScenarios";
    public const int Version = 1;

    /// <summary>The key or the word that stands for a value in the file.</summary>
    public static string Word<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    /// <summary>Whether a file's first key is the version's.</summary>
    public static bool Is(Upload file)
    {
        var reader = new Utf8JsonReader(Json(file).Span);
        try
        {
            return reader.Read() && reader.TokenType == JsonTokenType.StartObject && reader.Read()
                && reader.TokenType == JsonTokenType.PropertyName && reader.ValueTextEquals(VersionKey);
        }
        catch (JsonException)
        {
            return false;
        }
    }

    /// <summary>The content without the byte order mark that an editor may have added.</summary>
    public static ReadOnlyMemory<byte> Json(Upload file) => file.Content.AsMemory(file.Content is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0);

    public static void Write(Study study, IReadOnlyList<string> warnings, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        json.WriteNumber(VersionKey, Version);
        WriteProblem(json, study.Draft);
        WriteArray(json, "warnings", warnings, json.WriteStringValue);
        json.WriteStartObject("lanes");
        foreach (LaneKind kind in Enum.GetValues<LaneKind>().Where(kind => study.Draft[kind].Original.Count > 0))
        {
            WriteArray(
                json, Word(kind), study.Draft[kind].Original.Figures(), entry => WriteLane(json, entry.Lane, new Entry(entry.Figure)));
        }

        json.WriteEndObject();
        WriteArray(json, "scenarios", study.Scenarios, scenario => WriteDraft(json, scenario.Draft, scenario.Name));
        if (study.Kept is { } kept)
        {
            json.WriteNumber("current", study.Scenarios.IndexOf(kept));
        }
        else
        {
            json.WritePropertyName("current");
            WriteDraft(json, study.Draft, name: null);
        }

        json.WriteEndObject();
    }

    private static void WriteProblem(Utf8JsonWriter json, Draft draft)
    {
        json.WriteString("name", draft.Options.Name);
        json.WriteString("measure", Word(draft.Options.Measure));
        json.WriteString("currency", draft.Options.Currency);
        json.WriteString("distanceUnit", draft.Options.DistanceUnit);
        json.WriteBoolean("network", draft.WasNetwork);
        if (draft.Options.Unit is { } unit)
        {
            json.WriteNumber("unit", unit);
        }
    }

    private static void WriteDraft(Utf8JsonWriter json, Draft draft, string? name)
    {
        json.WriteStartObject();
        json.WriteString("name", name);
        json.WriteNumber("demandPercent", draft.Rules.DemandPercent);
        json.WriteString("follower", Word(draft.Rules.Goal));
        json.WriteString("ties", Word(draft.Rules.Ties));
        json.WriteString("surplus", Word(draft.Options.Surplus));
        json.WriteBoolean("allowShortage", draft.Rules.AllowShortage);
        json.WriteBoolean("allowBonuses", draft.Rules.AllowBonuses);
        WriteArray(json, "places", draft.Places, place => WritePlace(json, place));
        json.WriteStartObject("laneChanges");
        foreach (LaneKind kind in Enum.GetValues<LaneKind>().Where(kind => !draft[kind].Changes.IsEmpty))
        {
            var changes = draft[kind].Changes.OrderBy(change => (change.Key.From, change.Key.To));
            WriteArray(json, Word(kind), changes, change => WriteLane(json, change.Key, change.Value));
        }

        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void WritePlace(Utf8JsonWriter json, PlaceRow place)
    {
        json.WriteStartObject();
        json.WriteNumber("id", place.Id);
        json.WriteString("kind", Word(place.Kind));
        foreach ((Detail detail, string text) in place.Cells.OrderBy(cell => cell.Key))
        {
            json.WriteString(Word(detail), text);
        }

        json.WriteEndObject();
    }

    private static void WriteLane(Utf8JsonWriter json, LaneId lane, Entry entry)
    {
        json.WriteStartArray();
        json.WriteNumberValue(lane.From);
        json.WriteNumberValue(lane.To);
        if (entry.Figure is { } figure)
        {
            json.WriteNumberValue(figure);
        }
        else
        {
            json.WriteStringValue(entry.BadText);
        }

        json.WriteEndArray();
    }

    private static void WriteArray<T>(Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(key);
        foreach (T item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }
}
