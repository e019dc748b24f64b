using System.Globalization;
using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Write;

/// <summary>A cell to write: text that is protected already, a number, or neither.</summary>
internal readonly record struct Content(string? Text = null, decimal? Number = null)
{
    /// <summary>Whether it belongs to a place, rather than to a lane.</summary>
    public bool IsMargin { get; init; }
}

internal enum RowKind
{
    Gap,
    Header,
    Source,
    Margin,
}

/// <summary>
/// Lays a problem out as people type one: the costs with their margins, and under them a table for each other figure of the lanes.
/// A network, or a large problem with few open lanes, becomes lists of places and a list of lanes.
/// </summary>
internal sealed class ProblemSheet
{
    /// <summary>A table stays one up to this size, however few of its lanes are open.</summary>
    private const int LargestSparseTable = 10_000;

    /// <summary>A list takes about this many cells for each lane.</summary>
    private const int CellsPerListedLane = 4;

    private static readonly Content Closed = new("M"), NoCapacity = new("inf"), NoMinimum = new("-");

    private readonly Problem problem;
    private readonly Follower[] followers;
    private readonly bool inCsv, isList;
    private readonly Dictionary<IPlace, Content> names = new(ReferenceEqualityComparer.Instance);

    public ProblemSheet(Problem problem, Follower[] followers, bool inCsv)
    {
        (this.problem, this.followers, this.inCsv) = (problem, followers, inCsv);
        long lanes = (long)problem.Cost.Rows * problem.Cost.Columns;
        isList = problem.IsNetwork
            || (followers.Length == 0 && lanes > Math.Max(LargestSparseTable, (long)CellsPerListedLane * problem.Cost.Count));
        ProtectNames();
        ProblemOptions options = problem.Options;
        Options =
        [
            (Settings.Name, new(options.Name is { } name ? CellText.Protect(name, inCsv) : null)),
            (Settings.Surplus, new(options.Surplus == Party.Leader ? "leader" : null)),
            (Settings.Unit, new(Number: options.Unit)),
            (Settings.Currency, AsText(options.Currency)),
            .. options.DistanceUnit is null ? [] : ((string, Content)[])[(Settings.DistanceUnit, AsText(options.DistanceUnit))],
        ];
    }

    /// <summary>How to fill in a workbook that serves as a template, a line each.</summary>
    public static string[] Guide { get; } =
    [
        "Type over the names and figures on the sheet Problem. Insert or delete rows and columns as you need.",
        "The first table holds what you pay per item on each lane. Write M, or nothing, where goods cannot travel.",
        "If its figures are what you earn, write Profit in its corner. If they are distances, write Distance there.",
        "A table headed Follower cost or Time has a column for each destination that a carrier serves. Without one, you "
            + "serve them all.",
        "For several carriers, add a row headed Carrier under the demands, with the name of each destination's carrier.",
        "To limit lanes, add a table headed Lane capacity or Lane minimum, with the same names. An empty cell is no limit.",
        "Beside the supplies you may add columns headed Cost per item and Must ship, and under the demands a row headed Up to.",
        "For hubs, replace the first table by a list headed Source, Supply, one headed Destination, Demand, and one headed "
            + "From, To, Cost.",
        "Coordinates (x and y, or lat and lon) draw the map. Without any costs, they also give the distances.",
        "Save the workbook, then run stackhaul solve with its name.",
    ];

    /// <summary>Every setting, with no content where it has its default.</summary>
    public (string Key, Content Value)[] Options { get; }

    public int Width => Rows().Where(row => row.Kind == RowKind.Header).Max(row => row.Cells.Count());

    private string Corner => problem.Options.Measure switch { Measure.Profit => "Profit", Measure.Distance => "Distance", _ => "Cost" };

    public static string Explain(string setting) => setting switch
    {
        Settings.Name => "A title for reports.",
        Settings.Surplus => "Who decides where spare stock stays: follower (the carrier, if empty) or leader (you).",
        Settings.Unit => "Shipments are whole multiples of this. If empty: 1, or the finest decimal place of any amount.",
        Settings.Currency => "The symbol or code of your money, for reports.",
        _ => "The unit of the distances, for reports.",
    };

    public IEnumerable<(RowKind Kind, IEnumerable<Content> Cells)> Rows() => isList ? Lists() : Tables();

    public void WriteCsv(Stream stream)
    {
        using var csv = new CsvRows(stream, CsvRows.NeedsMark(problem));
        IEnumerable<Content>[] settings =
            [.. Options.Where(setting => setting.Value != default).Select(setting => (Content[])[new(setting.Key), setting.Value])];
        foreach (IEnumerable<Content> row in Rows().Select(row => row.Cells).Concat(settings.Length > 0 ? [[], .. settings] : []))
        {
            foreach (Content cell in row)
            {
                if (cell.Text is null)
                {
                    csv.Number(cell.Number);
                }
                else
                {
                    csv.Text(cell.Text);
                }
            }

            csv.EndRow();
        }
    }

    private static (RowKind, IEnumerable<Content>) Header(params IEnumerable<string> texts) =>
        (RowKind.Header, texts.Select(text => new Content(text)));

    private static Content Figure(decimal? figure, Content otherwise = default) =>
        figure is null ? otherwise : new Content(Number: figure);

    private static Content InMargin(Content cell) => cell with { IsMargin = true };

    private static Content Coordinate(Location? location, string key) =>
        Array.Find(Coordinates.Of(location), part => part.Key == key).Figure switch
        {
            null => default,
            var figure when figure.Contains('E') => new(figure),
            var figure => new(Number: decimal.Parse(figure, CultureInfo.InvariantCulture)),
        };

    private static IEnumerable<Field<T>> CoordinatesOf<T>(IEnumerable<T> places)
        where T : IPlace => places.SelectMany(place => Coordinates.Of(place.Location)).Select(part => part.Key).Distinct()
            .Select(key => new Field<T>(key, place => Coordinate(place.Location, key)));

    /// <summary>The field, if any place has a figure for it.</summary>
    private static Field<T>[] IfAny<T>(IEnumerable<T> places, string heading, Func<T, decimal?> figure) =>
        places.Any(place => figure(place) is not null) ? [new(heading, place => Figure(figure(place)))] : [];

    private Field<Source>[] SourceFields() =>
    [
        new("Supply", source => Figure(source.Supply)),
        .. IfAny(problem.Sources, "Cost per item", source => source.Cost == 0 ? null : source.Cost),
        .. IfAny(problem.Sources, "Must ship", source => source.MustShip == 0 ? null : source.MustShip),
        .. CoordinatesOf(problem.Sources),
    ];

    private Field<Hub>[] HubFields() =>
    [
        new("Throughput", hub => Figure(hub.Capacity, NoCapacity)),
        new("Cost per item", hub => Figure(hub.Cost)),
        .. CoordinatesOf(problem.Hubs),
    ];

    private Field<Destination>[] DestinationFields()
    {
        // A narrower table says by itself whom the follower serves.
        bool hasCarriers = problem.Destinations.Any(place => place.Carrier is not null);
        bool saysWhoServes = hasCarriers || Array.Exists(followers, follower => follower.Table.Columns == problem.Destinations.Count);
        Field<Destination> servedBy = new("Served by", place => new(place.ServedBy == Party.Leader ? "leader" : "follower"));
        return
        [
            new("Demand", place => Figure(place.Demand)),
            .. IfAny(problem.Destinations, "Up to", place => place.UpTo),
            .. saysWhoServes ? [servedBy] : Array.Empty<Field<Destination>>(),
            .. hasCarriers ? [new("Carrier", place => AsText(place.Carrier))] : Array.Empty<Field<Destination>>(),
            .. CoordinatesOf(problem.Destinations),
        ];
    }

    private Content LeadersFigure(decimal? cost) => Figure(problem.Options.Measure == Measure.Profit ? -cost : cost, Closed);

    private IEnumerable<LaneField> Limits()
    {
        if (problem.Capacity is { } capacity)
        {
            yield return new LaneField("Lane capacity", capacity, figure => Figure(figure, NoCapacity));
        }

        if (problem.Minimum is { } minimum)
        {
            yield return new LaneField("Lane minimum", minimum, figure => Figure(figure, NoMinimum));
        }
    }

    private IEnumerable<(RowKind, IEnumerable<Content>)> Tables()
    {
        (RowKind, IEnumerable<Content>) Margin(Field<Destination> field) =>
            (RowKind.Margin, problem.Destinations.Select(field.Of).Prepend(new(field.Heading)).Select(InMargin));
        IEnumerable<LaneField> others = followers.Select(follower => new LaneField(
            follower.Goal == FollowerGoal.Cost ? "Follower cost" : "Time", follower.Table, figure => Figure(figure, Closed)));
        return Table(new LaneField(Corner, problem.Cost, LeadersFigure), SourceFields())
            .Concat(DestinationFields().Select(Margin))
            .Concat(others.Concat(Limits()).SelectMany(field => Table(field, []).Prepend((RowKind.Gap, []))));
    }

    private IEnumerable<(RowKind, IEnumerable<Content>)> Table(LaneField lanes, Field<Source>[] margins)
    {
        bool isFullWidth = lanes.Table.Columns == problem.Destinations.Count;
        IEnumerable<Destination> columns = problem.Destinations.Where(place => isFullWidth || place.ServedBy == Party.Follower);
        yield return Header([lanes.Heading, .. columns.Select(place => names[place].Text!), .. margins.Select(field => field.Heading)]);
        foreach ((int row, Source source) in problem.Sources.Index())
        {
            IEnumerable<Content> figures = Enumerable.Range(0, lanes.Table.Columns)
                .Select(column => lanes.Of(lanes.Table[row, column]));
            yield return (RowKind.Source, figures.Prepend(names[source]).Concat(margins.Select(field => InMargin(field.Of(source)))));
        }
    }

    private IEnumerable<(RowKind, IEnumerable<Content>)> Lists() =>
        List("Source", problem.Sources, SourceFields()).Concat(List("Hub", problem.Hubs, HubFields()))
            .Concat(List("Destination", problem.Destinations, DestinationFields())).Concat(Lanes());

    private IEnumerable<(RowKind, IEnumerable<Content>)> List<T>(string caption, IReadOnlyList<T> places, Field<T>[] fields)
        where T : IPlace => places.Count == 0 ? [] : places
            .Select(place => (RowKind.Source, fields.Select(field => InMargin(field.Of(place))).Prepend(names[place])))
            .Prepend(Header([caption, .. fields.Select(field => field.Heading)])).Append((RowKind.Gap, []));

    private IEnumerable<(RowKind, IEnumerable<Content>)> Lanes()
    {
        // A closed lane is listed only for a limit on it, or so that the list is not empty.
        var limits = Limits().ToArray();
        IEnumerable<(int Row, int Column)> lanes = problem.Cost.Figures().Select(lane => (lane.Row, lane.Column))
            .Concat(limits.SelectMany(limit => limit.Table.Figures()).Select(lane => (lane.Row, lane.Column))
                .Where(lane => !problem.Cost.IsOpen(lane.Row, lane.Column)).Distinct());
        var ends = new PlaceNames(problem.Sources, problem.Hubs, problem.Destinations, problem.IsNetwork);
        yield return Header(["From", "To", Corner, .. limits.Select(limit => limit.Heading)]);
        foreach ((int row, int column) in lanes.DefaultIfEmpty())
        {
            (IPlace from, IPlace to) = (problem.Senders[row], problem.Receivers[column]);
            if (problem.IsNetwork && (ends.Row(from.Name) != row || ends.Column(to.Name) != column))
            {
                throw new InputException(
                    Text.Wording.Quote(ends.Row(from.Name) != row ? from.Name : to.Name),
                    "a source and a destination share this name, so a list cannot tell their lanes apart",
                    "Rename one of them");
            }

            IEnumerable<Content> bounds = limits.Select(limit => Figure(limit.Table[row, column]));
            yield return (RowKind.Source, [names[from], names[to], LeadersFigure(problem.Cost[row, column]), .. bounds]);
        }
    }

    /// <summary>Free text that must come back as text: not as a number, a mark, a heading or a word for a party.</summary>
    private Content AsText(string? text)
    {
        static bool IsPlain(string text) =>
            CellText.IsPlainText(text) && Vocabulary.PartyOf(text) is null && CellText.SlipForParty(text) is null;
        return new(text is null ? null : IsPlain(text) ? CellText.Protect(text, inCsv) : CellText.Enclose(text));
    }

    /// <summary>
    /// Names that differ only in letter case or spacing are enclosed, or they would be read as one. So is a name that a source and a
    /// destination share, where they could be taken for one place that goods pass through.
    /// </summary>
    private void ProtectNames()
    {
        IPlace[] places = [.. problem.Sources, .. problem.Hubs, .. problem.Destinations];
        foreach (IGrouping<string, IPlace> alike in places.GroupBy(place => NameIndex.Fold(place.Name)))
        {
            foreach (IPlace place in alike)
            {
                bool mayBeHub = problem.IsNetwork || place is Source { Supply: 0 } or Destination { Demand: 0 };
                bool hasDouble = alike.Any(other => !ReferenceEquals(other, place) && (mayBeHub || other.GetType() == place.GetType()));
                names[place] = new(hasDouble ? CellText.Enclose(place.Name) : CellText.ProtectInProblem(place.Name, inCsv));
            }
        }
    }

    /// <summary>A line of figures or words beside the places' names.</summary>
    private sealed record Field<T>(string Heading, Func<T, Content> Of);

    /// <summary>A table of the lanes, and how to write a figure or the lack of one.</summary>
    private sealed record LaneField(string Heading, LaneTable Table, Func<decimal?, Content> Of);
}
