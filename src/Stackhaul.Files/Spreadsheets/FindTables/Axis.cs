using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>How sure it is that a line of a block stands for a place. Matching names settles the rest.</summary>
internal enum Standing
{
    Firm,

    /// <summary>It may be a note or a total: it has no figures, or stands apart, or comes before a row of signs.</summary>
    Doubtful,

    /// <summary>It lies beyond the supplies or the demands.</summary>
    Outer,
}

/// <summary>A row or a column of a block, with its heading.</summary>
internal readonly record struct Line(int At, string Name, Word Word, Standing Standing = Standing.Firm)
{
    public static Line Of(int at, Cell heading, Standing standing = Standing.Firm) => new(at, heading.Name, heading.Word, standing);

    /// <summary>A margin. Past a Solver sheet's signs its heading may be any, such as "RHS".</summary>
    public static Line Margin(int at, Cell heading) => new(at, heading.Name, heading.Word.IsMargin() ? heading.Word : Word.None);
}

/// <summary>A block's rows, or its columns. Whatever works on an axis works on a transposed block too.</summary>
/// <param name="grid">The block's grid.</param>
/// <param name="isRows">Whether its lines are rows.</param>
/// <param name="namesAt">The line across that holds the headings.</param>
internal sealed class Axis(Grid grid, bool isRows, int namesAt)
{
    public Grid Grid => grid;

    public bool IsRows => isRows;

    public int NamesAt => namesAt;

    /// <summary>The lines that may stand for places.</summary>
    public List<Line> Places { get; } = [];

    /// <summary>Supplies, demands, totals, signs, coordinates, and lines of figures with no heading.</summary>
    public List<Line> Margins { get; } = [];

    public IEnumerable<Line> Lines => Places.Concat(Margins);

    /// <summary>The lines that are places beyond doubt.</summary>
    public IEnumerable<Line> Firm => Places.Where(line => line.Standing == Standing.Firm);

    public string Noun => isRows ? "row" : "column";

    public Cell this[Line line, int across] => isRows ? grid[line.At, across] : grid[across, line.At];

    public Cell Heading(Line line) => this[line, namesAt];

    /// <summary>An axis of the same names, with only some of its places.</summary>
    public Axis With(IEnumerable<Line> places)
    {
        var part = new Axis(grid, isRows, namesAt);
        part.Places.AddRange(places);
        return part;
    }

    public bool HasMargin(Word word) => Margins.Exists(margin => margin.Word == word);

    public bool HasSignAt(int at) => Margins.Exists(margin => margin.At == at && margin.Word == Word.Sign);
}
