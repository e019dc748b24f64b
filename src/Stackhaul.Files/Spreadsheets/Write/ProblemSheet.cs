using System.Globalization;
using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Write;

/// <summary>A cell to write: text that is protected already, a number, or neither.</summary>
internal readonly record struct Content(string? Text = null, decimal? Number = null);

internal enum RowKind
{
    Gap,
    Header,
    Source,
    Margin,
}

/// <summary>Lays a problem out as people type one: the costs with their margins, and under them each of the follower's tables.</summary>
internal sealed class ProblemSheet
{
    private static readonly Content Closed = new("M");

    private readonly Problem problem;
    private readonly Follower[] followers;
    private readonly string[] sourceNames, destinationNames, sourceKeys;

    public ProblemSheet(Problem problem, Follower[] followers, bool inCsv)
    {
        (this.problem, this.followers) = (problem, followers);
        sourceNames = Protect([.. problem.Sources.Select(source => source.Name)], inCsv);
        destinationNames = Protect([.. problem.Destinations.Select(destination => destination.Name)], inCsv);
        sourceKeys = KeysOf(problem.Sources.Select(source => source.Location));
        Options =
        [
            (Settings.Name, new(problem.Options.Name is { } name ? CellText.Protect(name, inCsv) : null)),
            (Settings.Surplus, new(problem.Options.Surplus == Party.Leader ? "leader" : null)),
            (Settings.Unit, new(Number: problem.Options.Unit)),
        ];
    }

    /// <summary>Every setting, with no content where it has its default.</summary>
    public (string Key, Content Value)[] Options { get; }

    public int Width => destinationNames.Length + 2 + sourceKeys.Length;

    public IEnumerable<(RowKind Kind, IEnumerable<Content> Cells)> Rows()
    {
        yield return (RowKind.Header, Texts(["Cost", .. destinationNames, "Supply", .. sourceKeys]));
        for (int row = 0; row < sourceNames.Length; row++)
        {
            Source source = problem.Sources[row];
            yield return (RowKind.Source, Figures(problem.Cost, row).Append(new(Number: source.Supply)).Concat(sourceKeys.Select(key => Coordinate(source.Location, key))));
        }

        yield return Margin("Demand", destination => new(Number: destination.Demand));

        // A narrower table says by itself whom the follower serves.
        if (Array.Exists(followers, follower => follower.Table.Columns == destinationNames.Length))
        {
            yield return Margin("Served by", destination => new(destination.ServedBy == Party.Leader ? "leader" : "follower"));
        }

        foreach (string key in KeysOf(problem.Destinations.Select(destination => destination.Location)))
        {
            yield return Margin(key, destination => Coordinate(destination.Location, key));
        }

        foreach ((FollowerGoal goal, LaneTable table) in followers)
        {
            IEnumerable<string> served = destinationNames.Where((_, at) => table.Columns == destinationNames.Length || problem.Destinations[at].ServedBy == Party.Follower);
            yield return (RowKind.Gap, []);
            yield return (RowKind.Header, Texts([goal == FollowerGoal.Cost ? "Follower cost" : "Time", .. served]));
            for (int row = 0; row < sourceNames.Length; row++)
            {
                yield return (RowKind.Source, Figures(table, row));
            }
        }
    }

    public void WriteCsv(Stream stream)
    {
        using var csv = new CsvRows(stream, CsvRows.NeedsMark(problem));
        IEnumerable<Content>[] settings = [.. Options.Where(setting => setting.Value != default).Select(setting => (Content[])[new(setting.Key), setting.Value])];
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

    /// <summary>Names that differ only in letter case or spacing are enclosed, or they would be read as one.</summary>
    private static string[] Protect(string[] names, bool inCsv)
    {
        ILookup<string, string> alike = names.ToLookup(NameIndex.Fold);
        return Array.ConvertAll(names, name => alike[NameIndex.Fold(name)].Count() > 1 ? CellText.Enclose(name) : CellText.ProtectInProblem(name, inCsv));
    }

    private static string[] KeysOf(IEnumerable<Location?> locations) => [.. locations.SelectMany(Coordinates.Of).Select(part => part.Key).Distinct()];

    private static IEnumerable<Content> Texts(string[] texts) => texts.Select(text => new Content(text));

    private static Content Coordinate(Location? location, string key) => Array.Find(Coordinates.Of(location), part => part.Key == key).Figure switch
    {
        null => default,
        var figure when figure.Contains('E') => new(figure),
        var figure => new(Number: decimal.Parse(figure, CultureInfo.InvariantCulture)),
    };

    private (RowKind, IEnumerable<Content>) Margin(string label, Func<Destination, Content> content) =>
        (RowKind.Margin, problem.Destinations.Select(content).Prepend(new(label)));

    private IEnumerable<Content> Figures(LaneTable table, int row) =>
        Enumerable.Range(0, table.Columns).Select(column => table[row, column] is { } figure ? new Content(Number: figure) : Closed).Prepend(new(sourceNames[row]));
}
