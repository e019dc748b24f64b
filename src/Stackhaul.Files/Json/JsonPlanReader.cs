using System.Text.Json;
using Stackhaul.Files.Input;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Json;

/// <summary>Reads a plan as the solver prints it, or a bare list of shipments. Other solvers' own keys are passed over.</summary>
internal sealed class JsonPlanReader(string file, byte[] text, PlanDraft plan)
{
    private static readonly string[] PlanKeys = ["shipments", "unmet", "bonuses", "leaderCost", "followerObjective"];
    private static readonly string[] ShipmentKeys = ["from", "to", "quantity"];
    private static readonly string[] UnmetKeys = ["to", "quantity"];
    private static readonly string[] BonusKeys = ["from", "to", "perItem"];

    public static ProposedPlan Read(InputFile file, Problem problem, ReadOptions options) =>
        new JsonPlanReader(file.Name, TextEncodings.ReadAsUtf8(file, options).Text, new PlanDraft(problem)).Read();

    private static string Sample(string list) => list switch
    {
        "shipments" => "{\"from\": \"North\", \"to\": \"Ash\", \"quantity\": 10}",
        "unmet" => "{\"to\": \"Ash\", \"quantity\": 10}",
        _ => "{\"from\": \"North\", \"to\": \"Ash\", \"perItem\": 2}",
    };

    private ProposedPlan Read()
    {
        var json = new JsonCursor(file, text);
        json.Next();
        if (json.Token == JsonTokenType.StartArray)
        {
            ReadList(ref json, "shipments");
        }
        else
        {
            ReadObject(ref json);
        }

        json.Next();
        return plan.Finish();
    }

    private void ReadObject(ref JsonCursor json)
    {
        string cure = $"Write {{\"shipments\": [{Sample("shipments")}, …]}}";
        json.Expect(JsonTokenType.StartObject, "the plan", cure);
        List<string> keys = [];
        for (int seen = 0; json.NextKey(PlanKeys, ref seen, out string key, allowOthers: true);)
        {
            keys.Add(key);
            switch (json.Token == JsonTokenType.Null && key != "shipments" ? null : key)
            {
                case "shipments" or "unmet" or "bonuses":
                    ReadList(ref json, key);
                    break;
                case "leaderCost":
                    plan.LeaderCost = json.Number("\"leaderCost\"");
                    break;
                case "followerObjective":
                    plan.FollowerObjective = json.Number("\"followerObjective\"");
                    break;
                default:
                    json.Skip();
                    break;
            }
        }

        if (!keys.Contains("shipments"))
        {
            throw new InputException(
                file,
                "the plan has no \"shipments\"",
                Wording.Nearest("shipments", keys) is { } near ? $"Rename {Wording.Quote(near)}" : cure);
        }
    }

    private void ReadList(ref JsonCursor json, string list)
    {
        string cure = $"Write each as {Sample(list)}";
        json.Expect(JsonTokenType.StartArray, $"\"{list}\"", cure);
        for (int number = 1; json.NextItem(); number++)
        {
            string item = $"item {number} of \"{list}\"";
            json.Expect(JsonTokenType.StartObject, item, cure);
            ReadItem(ref json, list, item, cure);
        }
    }

    private void ReadItem(ref JsonCursor json, string list, string item, string cure)
    {
        string[] keys = list switch { "shipments" => ShipmentKeys, "unmet" => UnmetKeys, _ => BonusKeys };
        (int start, int seen) = (json.Offset, 0);
        (string? from, string to, decimal figure) = (null, "", 0);
        while (json.NextKey(keys, ref seen, out string key, allowOthers: true))
        {
            switch (Array.IndexOf(keys, key) < 0 ? null : key)
            {
                case null:
                    json.Skip();
                    break;
                case "from":
                    from = json.Text($"\"from\" in {item}");
                    break;
                case "to":
                    to = json.Text($"\"to\" in {item}");
                    break;
                default:
                    figure = json.Number($"\"{key}\" in {item}");
                    break;
            }
        }

        string Place() => JsonCursor.PlaceAt(file, text, start);
        int firstMissing = int.TrailingZeroCount(~seen);
        if (firstMissing < keys.Length)
        {
            throw new InputException(Place(), $"{item} has no \"{keys[firstMissing]}\"", cure);
        }

        if (list == "bonuses")
        {
            plan.AddBonus(from!, to, figure, Place);
        }
        else
        {
            plan.Add(from, to, figure, Place);
        }
    }
}
