using System.Text.Json;
using Stackhaul.Files.Input;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Json;

/// <summary>Reads one list of places, <c>sources</c>, <c>destinations</c> or <c>hubs</c>, into a draft.</summary>
internal sealed class JsonPlaces(ProblemDraft draft, JsonFigures figures, string list)
{
    internal static readonly string[] SourceKeys = ["name", "supply", "cost", "mustShip", "rate", "x", "y", "lat", "lon"];
    internal static readonly string[] DestinationKeys = ["name", "demand", "upTo", "servedBy", "carrier", "x", "y", "lat", "lon"];
    internal static readonly string[] HubKeys = ["name", "capacity", "cost", "x", "y", "lat", "lon"];

    private readonly string kind = list[..^1];
    private readonly string[] keys = list switch { "sources" => SourceKeys, "destinations" => DestinationKeys, _ => HubKeys };
    private readonly string? amountKey = list switch { "sources" => "supply", "destinations" => "demand", _ => null };
    private readonly HashSet<string> names = [];

    private string Sample => amountKey is null ? "{\"name\": \"Junction\"}" : $"{{\"name\": \"North\", \"{amountKey}\": 80}}";

    public static Party ReadParty(ref JsonCursor json, string what) =>
        (json.Token == JsonTokenType.String ? json.Text(what).Trim().ToUpperInvariant() : "") switch
        {
            "LEADER" => Party.Leader,
            "FOLLOWER" => Party.Follower,
            _ => throw json.Fault($"{what} is {json.Shown}", "Write \"leader\" or \"follower\""),
        };

    public void Read(ref JsonCursor json)
    {
        json.Expect(JsonTokenType.StartArray, $"\"{list}\"", $"Write [{Sample}, …]");
        string cure = $"Write it as {Sample}";
        while (json.NextItem())
        {
            var place = new Entry { Who = $"{kind} {names.Count + 1}" };
            json.Expect(JsonTokenType.StartObject, place.Who, cure);
            JsonCursor start = json;
            for (int seen = 0; json.NextKey(keys, ref seen, out string key);)
            {
                ReadValue(ref json, key, ref place);
            }

            if (place.Name is null || (amountKey is not null && place.Amount is null))
            {
                throw start.Fault($"{place.Who} has no \"{(place.Name is null ? "name" : amountKey)}\"", cure);
            }

            Add(start, place);
        }

        if (names.Count == 0 && amountKey is not null)
        {
            throw json.Fault($"there are no {list}", $"List at least one, as {Sample}");
        }
    }

    private void ReadValue(ref JsonCursor json, string key, ref Entry place)
    {
        switch (key)
        {
            case "name":
                place.Name = ReadName(ref json, place.Who);
                place.Who = Quote(place.Name);
                break;
            case "supply" or "demand":
                place.Amount = figures.Amount(ref json, key, place.Who);
                break;
            case not null when json.Token == JsonTokenType.Null:
                break;
            case "mustShip" or "upTo" or "capacity":
                place.Limit = figures.Amount(ref json, key, place.Who);
                break;
            case "cost":
                place.Cost = figures.Number(ref json, key, place.Who);
                break;
            case "rate":
                draft.SourceRates[draft.Sources.Count] = figures.Amount(ref json, key, place.Who);
                break;
            case "servedBy":
                place.ServedBy = ReadParty(ref json, $"\"servedBy\" of {place.Who}");
                break;
            case "carrier":
                place.Carrier = json.Text($"the carrier of {place.Who}") is var carrier && !string.IsNullOrWhiteSpace(carrier)
                    ? carrier
                    : throw json.Fault($"the carrier of {place.Who} is empty", "Name the carrier, or leave the key out");
                break;
            default:
                place.Coordinates.Set(
                    key!,
                    json.Token == JsonTokenType.Number
                        ? json.Text("")
                        : throw json.NotANumber($"the {key} of {place.Who}", JsonCursor.NumberCure));
                break;
        }
    }

    private string ReadName(ref JsonCursor json, string who)
    {
        string name = json.Text($"the name of {who}");
        if (string.IsNullOrWhiteSpace(name))
        {
            throw json.Fault($"the name of {who} is empty", $"Give every {kind} a name");
        }

        return names.Add(name) ? name : throw json.Fault($"two {list} are named {Quote(name)}", "Rename one, or merge them");
    }

    private void Add(JsonCursor start, Entry place)
    {
        if (place.Coordinates.Check(out Location? location) is { } fault)
        {
            throw start.Fault($"{place.Who} {fault}", Coordinates.Cure);
        }

        if (place is { ServedBy: Party.Leader, Carrier: { } carrier })
        {
            throw start.Fault(
                $"{place.Who} has the carrier {Quote(carrier)}, but \"servedBy\" is \"leader\"", "Remove one of the two keys");
        }

        (string name, decimal amount) = (place.Name!, place.Amount.GetValueOrDefault());
        switch (list)
        {
            case "sources":
                draft.Sources.Add(new Source(name, amount) { Location = location, Cost = place.Cost, MustShip = place.Limit ?? 0 });
                break;
            case "destinations":
                Party party = place.ServedBy ?? (place.Carrier is null ? Party.Leader : Party.Follower);
                draft.Destinations.Add(
                    new Destination(name, amount, party) { Location = location, Carrier = place.Carrier, UpTo = place.Limit });
                break;
            default:
                draft.Hubs.Add(new Hub(name) { Location = location, Cost = place.Cost, Capacity = place.Limit });
                break;
        }
    }

    /// <summary>What one place's keys hold.</summary>
    private struct Entry
    {
        /// <summary>What messages call it: its number, until its name is read.</summary>
        public string Who;
        public string? Name;
        public decimal? Amount;

        /// <summary>A source's least, or a destination's or a hub's most.</summary>
        public decimal? Limit;
        public decimal Cost;
        public Party? ServedBy;
        public string? Carrier;
        public Coordinates Coordinates;
    }
}
