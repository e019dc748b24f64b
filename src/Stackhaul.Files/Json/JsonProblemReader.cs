using System.Text.Json;
using Stackhaul.Files.Input;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Json;

/// <summary>Reads the JSON problem file. Its figures go straight into tables, in one pass if the places come before them.</summary>
internal sealed class JsonProblemReader
{
    internal static readonly string[] ProblemKeys =
    [
        "name", "sources", "destinations", "hubs", "cost", "profit", "followerCost", "time", "capacity", "minimum", "lanes",
        "surplus", "unit", "measure", "rate", "currency", "distanceUnit", "$schema",
    ];

    private readonly string file;
    private readonly ProblemDraft draft;
    private readonly JsonFigures figures;
    private readonly List<string> tables = [];
    private string? measure;

    private JsonProblemReader(string file)
    {
        this.file = file;
        draft = new ProblemDraft(file, [], []) { Origins = [$"the problem from {file}"] };
        figures = new JsonFigures(draft);
    }

    public static ProblemDraft Read(InputFile file, ReadOptions options)
    {
        (byte[] text, string? remark) = TextEncodings.ReadAsUtf8(file, options);
        ProblemDraft draft = new JsonProblemReader(file.Name).Read(new JsonCursor(file.Name, text));
        if (remark is not null)
        {
            draft.Origins.Add(remark);
        }

        return draft;
    }

    private static bool IsTable(string key) => key is "cost" or "profit" or "followerCost" or "time" or "capacity" or "minimum";

    private ProblemDraft Read(JsonCursor json)
    {
        json.Next();
        json.Expect(JsonTokenType.StartObject, "the file", "Write { \"sources\": […], \"destinations\": […], \"cost\": […] }");
        JsonCursor start = json;
        List<string> postponed = [];
        for (int seen = 0; json.NextKey(ProblemKeys, ref seen, out string key);)
        {
            if (MustWaitForPlaces(key, json))
            {
                postponed.Add(key);
                json.Skip();
            }
            else
            {
                ReadValue(ref json, key);
            }
        }

        json.Next();
        if (draft.Sources.Count == 0 || draft.Destinations.Count == 0)
        {
            throw Missing(draft.Sources.Count == 0 ? "sources" : "destinations");
        }

        for (int seen = 0; postponed.Count > 0 && start.NextKey(ProblemKeys, ref seen, out string key);)
        {
            if (postponed.Remove(key))
            {
                ReadValue(ref start, key);
            }
            else
            {
                start.Skip();
            }
        }

        if (draft.Cost is null && !Array.Exists(draft.Senders(), place => place.Location is not null))
        {
            throw Missing("cost");
        }

        SettleMeasure();
        return draft;
    }

    private bool MustWaitForPlaces(string key, JsonCursor json) =>
        ((IsTable(key) || key == "lanes") && (draft.Sources.Count == 0 || draft.Destinations.Count == 0))
        || (key == "lanes" && draft.Hubs.Count == 0 && json.MayComeLater("\"hubs\""u8));

    private InputException Missing(string key) => new(
        file,
        $"the key \"{key}\" is missing",
        "A problem needs \"sources\", \"destinations\", and \"cost\", \"profit\", \"lanes\" or coordinates for every place");

    private void ReadValue(ref JsonCursor json, string key)
    {
        if (json.Token == JsonTokenType.Null)
        {
            return;
        }

        if (key is "sources" or "destinations" or "hubs")
        {
            new JsonPlaces(draft, figures, key).Read(ref json);
        }
        else if (key == "lanes")
        {
            CheckFitsTheOtherTables(json, key);
            new JsonLanes(draft, figures).Read(ref json);
        }
        else if (IsTable(key))
        {
            CheckFitsTheOtherTables(json, key);
            new JsonTable(draft, figures, key).Read(ref json);
        }
        else
        {
            ReadSetting(ref json, key);
        }
    }

    private void CheckFitsTheOtherTables(JsonCursor json, string key)
    {
        foreach (string other in tables)
        {
            if (key == "lanes" || other == "lanes")
            {
                throw json.Fault(
                    $"there are both \"{other}\" and \"{key}\"", "\"lanes\" stands in place of all tables: give each lane its figures");
            }

            if (key is "cost" or "profit" && other is "cost" or "profit")
            {
                throw json.Fault("there are both \"cost\" and \"profit\"", "Take the costs off the profits, and give only \"profit\"");
            }
        }

        tables.Add(key);
    }

    private void ReadSetting(ref JsonCursor json, string key)
    {
        string what = $"\"{key}\"";
        switch (key)
        {
            case "surplus":
                draft.Options = draft.Options with { Surplus = JsonPlaces.ReadParty(ref json, what) };
                break;
            case "unit":
                decimal unit = json.Number(what) is > 0 and var step
                    ? step
                    : throw json.Fault($"{what} is {json.Shown}", "Give a unit above 0, or none");
                draft.Options = draft.Options with { Unit = unit };
                break;
            case "rate":
                draft.Rate = figures.Amount(ref json, key, "the problem");
                break;
            case "measure":
                measure = json.Text(what) is ("cost" or "distance") and var word
                    ? word
                    : throw json.Fault($"{what} is {json.Shown}", "Write \"cost\" or \"distance\". Profits go under the key \"profit\"");
                break;
            default:
                string text = json.Text(what);
                draft.Options = key switch
                {
                    "name" => draft.Options with { Name = text },
                    "currency" => draft.Options with { Currency = text },
                    "distanceUnit" => draft.Options with { DistanceUnit = text },
                    _ => draft.Options,
                };
                break;
        }
    }

    private void SettleMeasure()
    {
        if (measure is not null && draft.Options.Measure == Measure.Profit)
        {
            throw new InputException(file, $"\"measure\" is {Quote(measure)}, but the figures are profits", "Remove \"measure\"");
        }

        if (measure == "distance")
        {
            draft.Options = draft.Options with { Measure = Measure.Distance };
        }
    }
}
