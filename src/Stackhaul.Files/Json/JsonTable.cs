using System.Text.Json;
using Stackhaul.Files.Input;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Json;

/// <summary>Reads the table under one key, a list of figures for each source, into a draft that has its places.</summary>
internal sealed class JsonTable(ProblemDraft draft, JsonFigures figures, string key)
{
    private const string Shape = "Write a list of figures for each source: [[3, 2], [1, null]]";

    private readonly List<Source> sources = draft.Sources;
    private readonly List<Destination> destinations = draft.Destinations;

    public void Read(ref JsonCursor json)
    {
        int[] columns = key is "followerCost" or "time" ? FollowersColumns(json) : Columns(all: true);
        LaneTable table = ReadRows(ref json, columns);
        switch (key)
        {
            case "cost":
                draft.Cost = table;
                break;
            case "profit":
                (draft.Cost, draft.Options) = (table, draft.Options with { Measure = Measure.Profit });
                break;
            case "capacity":
                draft.Capacity = table;
                break;
            case "minimum":
                draft.Minimum = table;
                break;
            case "followerCost":
                draft.Followers.Insert(0, new FollowerTable(FollowerGoal.Cost, table, columns, $"{draft.Place}, \"{key}\""));
                break;
            default:
                draft.Followers.Add(new FollowerTable(FollowerGoal.Time, table, columns, $"{draft.Place}, \"{key}\""));
                break;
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

    /// <summary>The first row's length tells whether the table has a column for every destination, or only for the follower's.</summary>
    private int[] FollowersColumns(JsonCursor row)
    {
        int[] served = Columns(all: false);
        bool hasRow = row.Token == JsonTokenType.StartArray && row.NextItem() && row.Token == JsonTokenType.StartArray;
        int width = hasRow ? row.CountItems() : served.Length;
        if (width != served.Length && width != destinations.Count)
        {
            throw row.Fault(
                $"row 1 of \"{key}\" has {Count(width, "figure")}, "
                    + $"and the carrier serves {served.Length} of the {Count(destinations.Count, "destination")}",
                "Give a figure for each destination with a \"carrier\" or \"servedBy\": \"follower\", or for every destination");
        }

        return width == served.Length ? served : Columns(all: true);
    }

    private LaneTable ReadRows(ref JsonCursor json, int[] columns)
    {
        json.Expect(JsonTokenType.StartArray, $"\"{key}\"", Shape);
        LaneTableBuilder table = Limits.NewTable(draft.Place, sources.Count, columns.Length);
        JsonCursor start = json;
        int row = 0;
        for (; json.NextItem() && row < sources.Count; row++)
        {
            ReadRow(ref json, table, row, columns);
        }

        if (row < sources.Count || json.Token != JsonTokenType.EndArray)
        {
            throw start.Fault(
                $"\"{key}\" has {Count(start.CountItems(), "row")} for {Count(sources.Count, "source")}",
                "Give it a row per source, in the order of \"sources\"");
        }

        if (key == "time")
        {
            figures.FinishTimes(start);
        }

        return table.Build();
    }

    private void ReadRow(ref JsonCursor json, LaneTableBuilder table, int row, int[] columns)
    {
        json.Expect(JsonTokenType.StartArray, $"row {row + 1} of \"{key}\"", Shape);
        JsonCursor start = json;
        bool isTime = key == "time";
        int column = 0;
        for (; json.NextItem() && column < columns.Length; column++)
        {
            if (json.TrySmallWhole(out long whole))
            {
                table.Set(row, column, whole);
                figures.SawPlainTime |= isTime && whole != 0;
            }
            else if (figures.TryOfLane(ref json, key, out decimal? figure))
            {
                table.Set(row, column, figure);
            }
            else
            {
                throw JsonFigures.LaneFault(
                    json, key, $"\"{key}\" from {Quote(sources[row].Name)} to {Quote(destinations[columns[column]].Name)}");
            }
        }

        if (column < columns.Length || json.Token != JsonTokenType.EndArray)
        {
            string whose = columns.Length == destinations.Count ? "destination" : "of the carrier's destinations";
            throw start.Fault(
                $"row {row + 1} of \"{key}\", for {Quote(sources[row].Name)}, has {Count(start.CountItems(), "figure")}, not {columns.Length}",
                $"Give a figure for each {whose}, with null {JsonFigures.MeaningOfNull(key)}");
        }
    }
}
