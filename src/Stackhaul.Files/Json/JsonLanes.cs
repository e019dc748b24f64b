using System.Text.Json;
using Stackhaul.Files.Input;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Json;

/// <summary>Reads <c>lanes</c> into a draft that has its places. There may be millions, so a sound lane makes no object.</summary>
internal sealed class JsonLanes(ProblemDraft draft, JsonFigures figures)
{
    internal static readonly string[] LaneKeys = ["from", "to", "cost", "profit", "followerCost", "time", "capacity", "minimum"];

    private const string Cure = "Write each lane as {\"from\": \"North\", \"to\": \"Ash\", \"cost\": 3}";

    // For each goal, how many of the follower's lanes lack its figure, and the first of them.
    private readonly (int Count, int Row, int Column)[] gaps = new (int, int, int)[2];
    private readonly bool[] followerServes = [.. draft.Destinations.Select(place => place.ServedBy == Party.Follower)];
    private readonly char[] name = new char[256];
    private int number;

    // "cost", "profit" or null, as the first lane has it.
    private string? leadersKey;

    public void Read(ref JsonCursor json)
    {
        json.Expect(JsonTokenType.StartArray, "\"lanes\"", Cure);
        JsonCursor start = json;
        var lanes = new LaneDraft(draft, json.MostObjectsLeft);
        for (number = 1; json.NextItem(); number++)
        {
            ReadLane(ref json, lanes);
        }

        figures.FinishTimes(start);
        lanes.Finish($"{draft.Place}, \"lanes\"");
        draft.IsJsonList = true;
        draft.LanesLackFigures = leadersKey is null && number > 1;
        draft.Options = leadersKey == "profit" ? draft.Options with { Measure = Measure.Profit } : draft.Options;
        draft.Followers.ForEach(table => WarnOfGaps(table.Goal));
    }

    private void ReadLane(ref JsonCursor json, LaneDraft lanes)
    {
        if (json.Token != JsonTokenType.StartObject)
        {
            json.Expect(JsonTokenType.StartObject, $"lane {number}", Cure);
        }

        int start = json.Offset;
        var lane = new Entry { Row = -1, Column = -1, Cost = 0 };
        for (int seen = 0; json.NextKey(LaneKeys, ref seen, out string key);)
        {
            if (key is "from" or "to")
            {
                ReadEnd(ref json, key, lanes.Names, ref lane);
            }
            else
            {
                ReadFigure(ref json, key, ref lane);
            }
        }

        if (Add(lanes, lane) is var (fault, cure))
        {
            throw new InputException(json.PlaceOf(start), fault, cure);
        }
    }

    private void ReadEnd(ref JsonCursor json, string key, PlaceNames names, ref Entry lane)
    {
        ReadOnlySpan<char> place = json.Text("a lane's end", name);
        if (key == "from")
        {
            lane.Row = names.Row(place) is >= 0 and int row ? row : throw names.UnknownSender(json.Place, place.ToString());
        }
        else
        {
            lane.Column = names.Column(place) is >= 0 and int column ? column : throw names.UnknownReceiver(json.Place, place.ToString());
        }
    }

    private void ReadFigure(ref JsonCursor json, string key, ref Entry lane)
    {
        if (!figures.TryOfLane(ref json, key, out decimal? figure))
        {
            throw JsonFigures.LaneFault(json, key, $"\"{key}\" of lane {number}");
        }

        switch (key)
        {
            case "capacity":
                lane.Capacity = figure;
                break;
            case "minimum":
                lane.Minimum = figure;
                break;
            case "followerCost":
                lane.FollowerCost = (true, figure);
                break;
            case "time":
                lane.Time = (true, figure);
                break;
            default:
                (lane.LeadersKey, lane.Cost) = lane.LeadersKey is null
                    ? (key, figure)
                    : throw json.Fault(
                        $"lane {number} has both \"cost\" and \"profit\"", "Take the cost off the profit, and give only \"profit\"");
                break;
        }
    }

    /// <summary>Adds a lane, or returns why it cannot.</summary>
    private (string Fault, string Cure)? Add(LaneDraft lanes, in Entry lane)
    {
        static string Key(string? key) => key is null ? "no \"cost\"" : $"\"{key}\"";
        leadersKey = number == 1 ? lane.LeadersKey : leadersKey;
        if (lane.Row < 0 || lane.Column < 0)
        {
            return ($"lane {number} has no \"{(lane.Row < 0 ? "from" : "to")}\"", Cure);
        }

        if (lane.LeadersKey != leadersKey)
        {
            return (
                $"lane {number} has {Key(lane.LeadersKey)}, but lane 1 has {Key(leadersKey)}",
                "Give every lane a \"cost\", or every lane a \"profit\"");
        }

        if (!lanes.TryAdd(lane.Row, lane.Column, lane.Cost))
        {
            return ($"the lane {Between(lane.Row, lane.Column)} is listed twice", "Keep one. For a second tariff, lead the other lane through a hub");
        }

        if (lane.Capacity is { } most)
        {
            lanes.SetCapacity(lane.Row, lane.Column, most);
        }

        if (lane.Minimum is { } least)
        {
            lanes.SetMinimum(lane.Row, lane.Column, least);
        }

        AddFollower(lanes, lane, FollowerGoal.Cost, lane.FollowerCost);
        AddFollower(lanes, lane, FollowerGoal.Time, lane.Time);
        return null;
    }

    private void AddFollower(LaneDraft lanes, in Entry lane, FollowerGoal goal, (bool IsGiven, decimal? Figure) value)
    {
        bool isFollowers = lane.Column < followerServes.Length && followerServes[lane.Column];
        if (value.Figure is not null || (value.IsGiven && isFollowers))
        {
            lanes.SetFollower(goal, lane.Row, lane.Column, value.Figure);
        }
        else if (isFollowers && lane.Cost is not null && gaps[(int)goal].Count++ == 0)
        {
            gaps[(int)goal] = (1, lane.Row, lane.Column);
        }
    }

    /// <summary>A lane with a cost but no key for the follower is more likely an oversight than one that says null.</summary>
    private void WarnOfGaps(FollowerGoal goal)
    {
        if (gaps[(int)goal] is ( > 0 and int count, int row, int column))
        {
            draft.Warnings.Add(
                $"Lanes to the carrier's destinations with no \"{(goal == FollowerGoal.Cost ? "followerCost" : "time")}\" are closed to it: "
                + $"{Count(count, "lane")}, such as the one {Between(row, column)}.");
        }
    }

    private string Between(int row, int column) => $"from {Quote(draft.Senders()[row].Name)} to {Quote(draft.Receivers()[column].Name)}";

    /// <summary>What one lane's keys hold.</summary>
    private struct Entry
    {
        public int Row;
        public int Column;
        public string? LeadersKey;
        public decimal? Cost;
        public decimal? Capacity;
        public decimal? Minimum;
        public (bool IsGiven, decimal? Figure) FollowerCost;
        public (bool IsGiven, decimal? Figure) Time;
    }
}
