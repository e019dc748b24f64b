using System.Text.Json;
using Stackhaul.Files.Input;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Json;

/// <summary>Reads the JSON problem file. Its tables go straight into builders, in one pass if the places come before them.</summary>
internal sealed class JsonProblemReader(string file)
{
    internal static readonly string[] ProblemKeys = ["name", "sources", "destinations", "cost", "followerCost", "time", "surplus", "unit", "$schema"];
    internal static readonly string[] SourceKeys = ["name", "supply", "x", "y", "lat", "lon"];
    internal static readonly string[] DestinationKeys = ["name", "demand", "servedBy", "x", "y", "lat", "lon"];

    private readonly List<Source> sources = [];
    private readonly List<Destination> destinations = [];
    private readonly List<FollowerTable> followers = [];
    private readonly List<string> origins = [$"the problem from {file}"];
    private ProblemOptions options = new();
    private LaneTable? cost;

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

    private static Party ReadParty(ref JsonCursor json, string what) =>
        (json.Token == JsonTokenType.String ? json.Text(what).Trim().ToUpperInvariant() : "") switch
        {
            "LEADER" => Party.Leader,
            "FOLLOWER" => Party.Follower,
            _ => throw json.Fault($"{what} is {json.Shown}", "Write \"leader\" or \"follower\""),
        };

    private ProblemDraft Read(JsonCursor json)
    {
        json.Next();
        json.Expect(JsonTokenType.StartObject, "the file", "Write { \"sources\": […], \"destinations\": […], \"cost\": […] }");
        JsonCursor start = json;
        HashSet<string> seen = [], postponed = [];
        while (json.NextKey(seen, ProblemKeys, out string key))
        {
            if (key is "cost" or "followerCost" or "time" && (sources.Count == 0 || destinations.Count == 0))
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
        foreach (string key in (string[])["sources", "destinations", "cost"])
        {
            if (!seen.Contains(key))
            {
                throw new InputException(file, $"the key \"{key}\" is missing", "A problem needs \"sources\", \"destinations\" and \"cost\"");
            }
        }

        for (seen.Clear(); postponed.Count > 0 && start.NextKey(seen, null, out string key);)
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

        var draft = new ProblemDraft(file, sources, destinations, cost!) { Options = options, Origins = origins };
        draft.Followers.AddRange(followers);
        return draft;
    }

    private void ReadValue(ref JsonCursor json, string key)
    {
        switch (key)
        {
            case "sources" or "destinations":
                ReadPlaces(ref json, isSource: key == "sources");
                break;
            case "cost":
                cost = ReadTable(ref json, key, Columns(all: true));
                break;
            case not null when json.Token == JsonTokenType.Null:
                break;
            case "followerCost" or "time":
                ReadFollower(ref json, key);
                break;
            case "name":
                options = options with { Name = json.Text("\"name\"") };
                break;
            case "surplus":
                options = options with { Surplus = ReadParty(ref json, "\"surplus\"") };
                break;
            case "unit":
                decimal unit = json.Number("\"unit\"");
                options = options with { Unit = unit > 0 ? unit : throw json.Fault($"\"unit\" is {json.Shown}", "Give a unit above 0, or none") };
                break;
            default:
                json.Text($"\"{key}\"");
                break;
        }
    }

    private void ReadPlaces(ref JsonCursor json, bool isSource)
    {
        (string kind, string amountKey) = isSource ? ("source", "supply") : ("destination", "demand");
        string sample = $"{{\"name\": \"North\", \"{amountKey}\": 80}}";
        json.Expect(JsonTokenType.StartArray, $"\"{kind}s\"", $"Write [{sample}, …]");
        HashSet<string> names = [], seen = [];
        while (json.NextItem())
        {
            string who = $"{kind} {names.Count + 1}";
            json.Expect(JsonTokenType.StartObject, who, $"Write {sample}");
            JsonCursor start = json;
            (string? name, decimal? amount, Party party) = (null, null, Party.Leader);
            Coordinates coordinates = default;
            for (seen.Clear(); json.NextKey(seen, isSource ? SourceKeys : DestinationKeys, out string key);)
            {
                string what = $"the {key} of {who}";
                if (key == "name")
                {
                    name = json.Text(what);
                    who = string.IsNullOrWhiteSpace(name) ? throw json.Fault($"{what} is empty", $"Give every {kind} a name")
                        : names.Add(name) ? Quote(name)
                        : throw json.Fault($"two {kind}s are named {Quote(name)}", "Rename one, or merge them");
                }
                else if (key == amountKey)
                {
                    amount = json.Number(what) is >= 0 and var given ? given : throw json.Fault($"{what} is {json.Shown}, which is negative", "Write an amount of 0 or more");
                }
                else if (key == "servedBy")
                {
                    party = ReadParty(ref json, $"\"servedBy\" of {who}");
                }
                else if (json.Token != JsonTokenType.Null)
                {
                    coordinates.Set(key, json.Token == JsonTokenType.Number ? json.Text(what) : throw json.NotANumber(what, "Write a number, without quotes"));
                }
            }

            if (name is null || amount is null)
            {
                throw start.Fault($"{who} has no \"{(name is null ? "name" : amountKey)}\"", $"Write it as {sample}");
            }

            if (coordinates.Check(out Location? location) is { } fault)
            {
                throw start.Fault($"{who} {fault}", Coordinates.Cure);
            }

            if (isSource)
            {
                sources.Add(new Source(name, amount.Value) { Location = location });
            }
            else
            {
                destinations.Add(new Destination(name, amount.Value, party) { Location = location });
            }
        }

        if (names.Count == 0)
        {
            throw json.Fault($"there are no {kind}s", $"List at least one, as {sample}");
        }
    }

    private int[] Columns(bool all)
    {
        var columns = new List<int>();
        for (int at = 0; at < destinations.Count; at++)
        {
            if (all || destinations[at].ServedBy == Party.Follower)
            {
                columns.Add(at);
            }
        }

        return [.. columns];
    }

    private void ReadFollower(ref JsonCursor json, string key)
    {
        int[] served = Columns(all: false);
        JsonCursor row = json;
        int width = row.Token == JsonTokenType.StartArray && row.NextItem() && row.Token == JsonTokenType.StartArray ? row.CountItems() : served.Length;
        if (width != served.Length && width != destinations.Count)
        {
            throw row.Fault(
                $"row 1 of \"{key}\" has {Count(width, "figure")}, and the follower serves {served.Length} of the {Count(destinations.Count, "destination")}",
                "Give a figure for each destination marked \"servedBy\": \"follower\", or for every destination");
        }

        int[] columns = width == served.Length ? served : Columns(all: true);
        var table = new FollowerTable(key == "time" ? FollowerGoal.Time : FollowerGoal.Cost, ReadTable(ref json, key, columns), columns, $"{file}, \"{key}\"");
        followers.Insert(key == "time" ? followers.Count : 0, table);
    }

    private LaneTable ReadTable(ref JsonCursor json, string key, int[] columns)
    {
        const string shape = "Write a list of figures for each source: [[3, 2], [1, null]]";
        json.Expect(JsonTokenType.StartArray, $"\"{key}\"", shape);
        LaneTableBuilder table = Limits.NewTable(file, sources.Count, columns.Length);
        JsonCursor start = json;
        (int row, bool clocks, bool numbers) = (0, false, false);
        for (; json.NextItem() && row < sources.Count; row++)
        {
            json.Expect(JsonTokenType.StartArray, $"row {row + 1} of \"{key}\"", shape);
            JsonCursor rowStart = json;
            int column = 0;
            for (; json.NextItem() && column < columns.Length; column++)
            {
                if (json.TrySmallWhole(out long whole))
                {
                    table.Set(row, column, whole);
                    numbers |= whole != 0;
                }
                else if (json.TryNumber(out decimal figure))
                {
                    table.Set(row, column, figure);
                    numbers |= figure != 0;
                }
                else if (key == "time" && json.Token == JsonTokenType.String && ExactNumber.TryParseClock(json.Text("a time"), out figure))
                {
                    table.Set(row, column, figure);
                    clocks = true;
                }
                else if (json.Token != JsonTokenType.Null)
                {
                    throw json.NotANumber(
                        $"\"{key}\" from {Quote(sources[row].Name)} to {Quote(destinations[columns[column]].Name)}",
                        "Write a number without quotes, or null to close the lane");
                }
            }

            if (column < columns.Length || json.Token != JsonTokenType.EndArray)
            {
                throw rowStart.Fault(
                    $"row {row + 1} of \"{key}\", for {Quote(sources[row].Name)}, has {Count(rowStart.CountItems(), "figure")}, not {columns.Length}",
                    $"Give a figure for each {(columns.Length == destinations.Count ? "" : "follower's ")}destination, with null for a closed lane");
            }
        }

        if (row < sources.Count || json.Token != JsonTokenType.EndArray)
        {
            throw start.Fault(
                $"\"{key}\" has {Count(start.CountItems(), "row")} for {Count(sources.Count, "source")}",
                "Give it a row per source, in the order of \"sources\"");
        }

        if (clocks)
        {
            origins.Add(numbers
                ? throw start.Fault("\"time\" mixes h:mm with plain numbers, whose unit is unknown", "Write all times in one way")
                : "times in h:mm as minutes");
        }

        return table.Build();
    }
}
