using System.Collections.Immutable;
using System.Text.Json;
using Stackhaul.Files;
using Stackhaul.Files.Text;
using Stackhaul.Web.Drafts;

namespace Stackhaul.Web.Storage;

/// <summary>Reads what <see cref="ScenarioFile"/> writes.</summary>
internal sealed class ScenarioReader(string fileName)
{
    private const string Cure = "Open a copy that has not been changed by hand";

    // The last key that was asked for, which is where any fault lies.
    private string key = ScenarioFile.VersionKey;

    /// <exception cref="InputException">The file is damaged, or from a later release.</exception>
    public static (Study Study, string[] Warnings) Read(Upload file)
    {
        var reader = new ScenarioReader(file.Name);
        try
        {
            using var document = JsonDocument.Parse(ScenarioFile.Json(file));
            return reader.Read(document.RootElement);
        }
        catch (JsonException fault)
        {
            throw new InputException($"{file.Name}, line {fault.LineNumber + 1}", "the file is cut short, or is not JSON", Cure);
        }
        catch (Exception fault) when (fault is InvalidOperationException or KeyNotFoundException or FormatException)
        {
            throw new InputException(file.Name, $"{Wording.Quote(reader.key)} is missing, or is not as the page saves it", Cure);
        }
    }

    private static T Parse<T>(string? word)
        where T : struct, Enum => Enum.GetValues<T>().Single(value => ScenarioFile.Word(value) == word);

    private static int Id(JsonElement json) => json.GetInt32() is >= 0 and < int.MaxValue / 2 and var id ? id : throw new FormatException();

    private static (LaneId Lane, Entry Entry) ReadLane(JsonElement json) => json.GetArrayLength() == 3
        ? (new LaneId(Id(json[0]), Id(json[1])),
            json[2].ValueKind == JsonValueKind.Number ? new Entry(json[2].GetDecimal()) : new Entry(null, json[2].GetString()))
        : throw new FormatException();

    private static OriginalTable ReadOriginal((LaneId Lane, Entry Entry)[] lanes)
    {
        int[] from = [.. lanes.Select(entry => entry.Lane.From).Distinct().Order()];
        int[] to = [.. lanes.Select(entry => entry.Lane.To).Distinct().Order()];
        LaneTableBuilder table = OriginalTable.BuilderFor(from.Length, to.Length, lanes.Length);
        foreach ((LaneId lane, Entry entry) in lanes)
        {
            table.Set(Array.BinarySearch(from, lane.From), Array.BinarySearch(to, lane.To), entry.Figure ?? throw new FormatException());
        }

        return new OriginalTable(table.Build(), from, to);
    }

    private (Study, string[]) Read(JsonElement root)
    {
        if (Get(root, ScenarioFile.VersionKey).GetInt32() is not ScenarioFile.Version and var version)
        {
            throw new InputException(
                fileName, $"its format has version {version}, and this release knows only {ScenarioFile.Version}", "Update Stackhaul");
        }

        var options = new ProblemOptions
        {
            Name = Get(root, "name").GetString(),
            Measure = Parse<Measure>(Get(root, "measure").GetString()),
            Currency = Get(root, "currency").GetString(),
            DistanceUnit = Get(root, "distanceUnit").GetString(),
            Unit = root.TryGetProperty("unit", out _) ? Positive(Get(root, "unit").GetDecimal()) : null,
        };
        var original = new Draft(
            [], [.. ReadTables(Get(root, "lanes")).Select(lanes => new LaneFigures(ReadOriginal(lanes)))],
            options, new Rules(), Get(root, "network").GetBoolean());
        ImmutableList<Scenario> scenarios =
        [
            .. Get(root, "scenarios").EnumerateArray().Select(json => new Scenario(Get(json, "name").GetString() ?? "", ReadDraft(json, original))),
        ];
        JsonElement current = Get(root, "current");
        Draft? draft =
            current.ValueKind == JsonValueKind.Number
                ? scenarios.ElementAtOrDefault(current.GetInt32())?.Draft
                : ReadDraft(current, original);
        Study study = draft is not null && !scenarios.IsEmpty ? new Study(draft, scenarios) : throw new FormatException();
        return (study, [.. Get(root, "warnings").EnumerateArray().Select(warning => warning.GetString() ?? "")]);

        static decimal Positive(decimal unit) => unit > 0 ? unit : throw new FormatException();
    }

    private Draft ReadDraft(JsonElement json, Draft original)
    {
        ImmutableArray<PlaceRow> places = [.. Get(json, "places").EnumerateArray().Select(ReadPlace)];
        key = "id";
        return original with
        {
            Places = places.DistinctBy(place => place.Id).Count() == places.Length ? places : throw new FormatException(),
            Tables =
            [
                .. original.Tables.Zip(
                    ReadTables(Get(json, "laneChanges")),
                    (table, changes) => changes.Aggregate(table, (sofar, change) => sofar.With(change.Lane, change.Entry))),
            ],
            Options = original.Options with { Surplus = Parse<Party>(Get(json, "surplus").GetString()) },
            Rules = new Rules
            {
                DemandPercent = Get(json, "demandPercent").GetDecimal(),
                Goal = Parse<FollowerGoal>(Get(json, "follower").GetString()),
                Ties = Parse<TieRule>(Get(json, "ties").GetString()),
                AllowShortage = Get(json, "allowShortage").GetBoolean(),
                AllowBonuses = Get(json, "allowBonuses").GetBoolean(),
            },
        };
    }

    private PlaceRow ReadPlace(JsonElement json)
    {
        var place =
            new PlaceRow(Id(Get(json, "id")), Parse<PlaceKind>(Get(json, "kind").GetString()), ImmutableDictionary<Detail, string>.Empty);
        return json.EnumerateObject().Where(cell => cell.Name is not ("id" or "kind"))
            .Aggregate(place, (sofar, cell) => sofar.With(Parse<Detail>(key = cell.Name), cell.Value.GetString() ?? ""));
    }

    /// <summary>The lanes of each kind of table, in the order of <see cref="LaneKind"/>.</summary>
    private (LaneId Lane, Entry Entry)[][] ReadTables(JsonElement json)
    {
        (LaneId, Entry)[][] tables = [.. Enum.GetValues<LaneKind>().Select(_ => Array.Empty<(LaneId, Entry)>())];
        foreach (JsonProperty table in json.EnumerateObject())
        {
            tables[(int)Parse<LaneKind>(key = table.Name)] = [.. table.Value.EnumerateArray().Select(ReadLane)];
        }

        return tables;
    }

    private JsonElement Get(JsonElement json, string name) => json.GetProperty(key = name);
}
