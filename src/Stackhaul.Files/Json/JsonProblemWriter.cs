using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Stackhaul.Files.Input;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Json;

/// <summary>
/// Lays the JSON out by hand, a table row or a lane to a line, because an indenting writer gives every figure a line of its own.
/// </summary>
internal sealed class JsonProblemWriter(Problem problem, StreamWriter text)
{
    private bool hasKeys;

    /// <summary>Writes tables, unless a list is asked for or no table can hold the problem.</summary>
    /// <exception cref="InputException">A list cannot tell two of the problem's places apart.</exception>
    public static void Write(Problem problem, Follower[] followers, Stream stream, bool asList)
    {
        CheckEndsAreUnambiguous(problem);
        List<Figures> tables = TablesOf(problem, followers);
        using var text = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        var writer = new JsonProblemWriter(problem, text);
        writer.WriteSettings();
        writer.WritePlaces();
        if (asList || problem.IsNetwork || !Limits.FitsATable(problem.Sources.Count, problem.Destinations.Count))
        {
            writer.WriteLanes(tables);
        }
        else
        {
            tables.ForEach(writer.WriteTable);
        }

        text.Write("\n}\n");
    }

    private static List<Figures> TablesOf(Problem problem, Follower[] followers)
    {
        int[] served =
            [.. Enumerable.Range(0, problem.Destinations.Count).Where(at => problem.Destinations[at].ServedBy == Party.Follower)];
        bool isProfit = problem.Options.Measure == Measure.Profit;
        List<Figures> tables = [isProfit ? new("profit", problem.Cost.Select(lane => -lane.Figure)) : new("cost", problem.Cost)];
        tables.AddRange(followers.Select(follower => new Figures(follower.Goal == FollowerGoal.Cost ? "followerCost" : "time", follower.Table)
        {
            IsFollowers = true,
            Destinations = follower.Table.Columns == problem.Destinations.Count ? null : served,
        }));
        tables.AddRange(problem.Capacity is null ? [] : [new Figures("capacity", problem.Capacity)]);
        tables.AddRange(problem.Minimum is null ? [] : [new Figures("minimum", problem.Minimum)]);
        return tables;
    }

    private static void CheckEndsAreUnambiguous(Problem problem)
    {
        if (!problem.IsNetwork)
        {
            return;
        }

        HashSet<string> shared =
            [.. problem.Sources.Select(source => source.Name).Intersect(problem.Destinations.Select(place => place.Name))];
        LaneTable?[] tables = shared.Count == 0 ? [] : [problem.Cost, problem.Capacity, problem.Minimum];
        foreach (LaneFigure lane in tables.SelectMany(table => table?.Figures() ?? []))
        {
            IPlace?[] backwardEnds = [problem.Senders[lane.Row] as Destination, problem.Receivers[lane.Column] as Source];
            if (Array.Find(backwardEnds, place => place is not null && shared.Contains(place.Name)) is { } place)
            {
                throw new InputException(
                    "the problem",
                    $"a list of lanes cannot tell the source {Quote(place.Name)} from the destination",
                    "Rename one");
            }
        }
    }

    private static string Literal(string text) =>
        $"\"{JsonEncodedText.Encode(Encoding.UTF8.GetBytes(text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static string Member(string key, decimal? figure) => figure is { } given ? $", \"{key}\": {Show(given)}" : "";

    private static string UnlessZero(string key, decimal figure) => figure == 0 ? "" : Member(key, figure);

    private static string Literal(IPlace place)
    {
        string own = place switch
        {
            Source source => Member("supply", source.Supply) + UnlessZero("mustShip", source.MustShip) + UnlessZero("cost", source.Cost),
            Destination destination => Member("demand", destination.Demand) + Member("upTo", destination.UpTo) + WhoServes(destination),
            Hub hub => Member("capacity", hub.Capacity) + UnlessZero("cost", hub.Cost),
            _ => "",
        };
        string coordinates = string.Concat(Array.ConvertAll(Coordinates.Of(place.Location), pair => $", \"{pair.Key}\": {pair.Figure}"));
        return $"{{\"name\": {Literal(place.Name)}{own}{coordinates}}}";
    }

    private static string WhoServes(Destination destination) => destination switch
    {
        { Carrier: { } carrier } => $", \"carrier\": {Literal(carrier)}",
        { ServedBy: Party.Follower } => ", \"servedBy\": \"follower\"",
        _ => "",
    };

    private void WriteSettings()
    {
        ProblemOptions options = problem.Options;
        WriteSetting("name", options.Name is null ? null : Literal(options.Name));
        WriteSetting("surplus", options.Surplus == Party.Leader ? Literal("leader") : null);
        WriteSetting("unit", options.Unit is { } unit ? Show(unit) : null);
        WriteSetting("currency", options.Currency is null ? null : Literal(options.Currency));
        WriteSetting("measure", options.Measure == Measure.Distance ? Literal("distance") : null);
        WriteSetting("distanceUnit", options.DistanceUnit is null ? null : Literal(options.DistanceUnit));
    }

    private void WritePlaces()
    {
        WriteList("sources", problem.Sources, place => text.Write(Literal(place)));
        if (problem.Hubs.Count > 0)
        {
            WriteList("hubs", problem.Hubs, place => text.Write(Literal(place)));
        }

        WriteList("destinations", problem.Destinations, place => text.Write(Literal(place)));
    }

    private void WriteTable(Figures figures) => WriteList(figures.Key, Enumerable.Range(0, figures.Table.Rows), row =>
    {
        for (int column = 0; column < figures.Table.Columns; column++)
        {
            text.Write(column == 0 ? "[" : ", ");
            WriteFigure(figures.Table[row, column]);
        }

        text.Write(']');
    });

    /// <summary>The open lanes come first. A closed one is listed too if another table has a figure for it.</summary>
    private void WriteLanes(List<Figures> tables)
    {
        string[] senders = [.. problem.Senders.Select(place => Literal(place.Name))];
        string[] receivers = [.. problem.Receivers.Select(place => Literal(place.Name))];
        IEnumerable<(int Row, int Column)> lanes = tables.SelectMany((figures, earlier) =>
            figures.Lanes()
                .Where(lane => earlier == 0 || tables.FindIndex(0, earlier, other => other.At(lane.Row, lane.Column) is not null) < 0));
        WriteList("lanes", lanes, lane =>
        {
            text.Write($"{{\"from\": {senders[lane.Row]}, \"to\": {receivers[lane.Column]}");
            foreach (Figures figures in tables)
            {
                decimal? figure = figures.At(lane.Row, lane.Column);
                bool nullCloses = figures == tables[0] || (figures.IsFollowers && problem.CarrierOf(lane.Column) is not null);
                if (figure is not null || nullCloses)
                {
                    text.Write($", \"{figures.Key}\": ");
                    WriteFigure(figure);
                }
            }

            text.Write('}');
        });
    }

    private void WriteFigure(decimal? figure)
    {
        Span<char> digits = stackalloc char[32];
        text.Write(figure is { } given && given.TryFormat(digits, out int length, default, CultureInfo.InvariantCulture) ? digits[..length] : "null");
    }

    private void WriteSetting(string key, string? literal)
    {
        if (literal is not null)
        {
            text.Write($"{(hasKeys ? ',' : '{')}\n  \"{key}\": {literal}");
            hasKeys = true;
        }
    }

    private void WriteList<T>(string key, IEnumerable<T> items, Action<T> write)
    {
        WriteSetting(key, "[");
        string before = "\n    ";
        foreach (T item in items)
        {
            text.Write(before);
            write(item);
            before = ",\n    ";
        }

        text.Write("\n  ]");
    }

    /// <summary>A table, and the key that it goes under.</summary>
    private sealed class Figures(string key, LaneTable table)
    {
        public string Key => key;

        public LaneTable Table => table;

        public bool IsFollowers { get; init; }

        /// <summary>The destination of each column, if it has only some.</summary>
        public int[]? Destinations { get; init; }

        public IEnumerable<(int Row, int Column)> Lanes() =>
            table.Figures().Select(lane => (lane.Row, Destinations?[lane.Column] ?? lane.Column));

        public decimal? At(int row, int column) =>
            (Destinations is null ? column : Array.BinarySearch(Destinations, column)) is >= 0 and int own ? table[row, own] : null;
    }
}
