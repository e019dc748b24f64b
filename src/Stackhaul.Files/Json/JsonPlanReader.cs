using System.Text.Json;
using Stackhaul.Files.Input;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Json;

/// <summary>Reads a plan as the solver prints it, or a bare list of shipments. Other solvers add keys of their own, so those are passed over.</summary>
internal sealed class JsonPlanReader(string file, byte[] text, PlanDraft plan)
{
    private const string Sample = "{\"from\": \"North\", \"to\": \"Ash\", \"quantity\": 10}";

    public static ProposedPlan Read(InputFile file, Problem problem, ReadOptions options) =>
        new JsonPlanReader(file.Name, TextEncodings.ReadAsUtf8(file, options).Text, new PlanDraft(problem)).Read();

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
        const string cure = $"Write {{\"shipments\": [{Sample}, …]}}";
        json.Expect(JsonTokenType.StartObject, "the plan", cure);
        HashSet<string> seen = [];
        while (json.NextKey(seen, null, out string key))
        {
            switch (json.Token == JsonTokenType.Null && key != "shipments" ? null : key)
            {
                case "shipments" or "unmet":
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

        if (!seen.Contains("shipments"))
        {
            throw new InputException(
                file,
                "the plan has no \"shipments\"",
                Wording.Nearest("shipments", seen) is { } near ? $"Rename {Wording.Quote(near)}" : cure);
        }
    }

    private void ReadList(ref JsonCursor json, string list)
    {
        string cure = list == "unmet" ? "Write each as {\"to\": \"Ash\", \"quantity\": 10}" : $"Write each as {Sample}";
        json.Expect(JsonTokenType.StartArray, $"\"{list}\"", cure);
        HashSet<string> seen = [];
        for (int number = 1; json.NextItem(); number++)
        {
            string item = $"item {number} of \"{list}\"";
            json.Expect(JsonTokenType.StartObject, item, cure);
            int start = json.Offset;
            (string? from, string? to, decimal? quantity) = (null, null, null);
            for (seen.Clear(); json.NextKey(seen, null, out string key);)
            {
                switch (key)
                {
                    case "from" when list != "unmet":
                        from = json.Text($"\"from\" in {item}");
                        break;
                    case "to":
                        to = json.Text($"\"to\" in {item}");
                        break;
                    case "quantity":
                        quantity = json.Number($"\"quantity\" in {item}");
                        break;
                    default:
                        json.Skip();
                        break;
                }
            }

            string Place() => JsonCursor.PlaceAt(file, text, start);
            if ((from is null && list != "unmet" ? "from" : to is null ? "to" : quantity is null ? "quantity" : null) is { } missing)
            {
                throw new InputException(Place(), $"{item} has no \"{missing}\"", cure);
            }

            plan.Add(from, to!, quantity!.Value, Place);
        }
    }
}
