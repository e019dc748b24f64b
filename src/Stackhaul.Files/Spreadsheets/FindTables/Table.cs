using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>
/// A block with a heading over each column and a name before each row. A cost matrix, a Solver's shipments and a list of
/// supplies are all tables; their headings and names decide later which is which.
/// </summary>
internal sealed class Table(Axis rows, Axis columns, Area area)
{
    public Grid Grid => rows.Grid;

    public Axis Rows => rows;

    public Axis Columns => columns;

    /// <summary>All of it, headings and margins included.</summary>
    public Area Area => area;

    /// <summary>The cell over its names, then the text around it, nearest first.</summary>
    public IReadOnlyList<Cell> Titles { get; init; } = [];

    /// <summary>Whether the words by its names say that its rows are destinations; null if none says.</summary>
    public bool? RowsAreDestinations { get; init; }

    /// <summary>What its corner or a title says outright that it holds.</summary>
    public Word Role => RoleTitle.IsEmpty ? Word.None : RoleTitle.Word;

    /// <summary>The title that says so. "Follower cost" over a corner "Cost" counts, and so does "Cost" over a stray "Min".</summary>
    public Cell RoleTitle => Titles.Where(title => title.Word.IsLaneFigure()).ToArray() switch
    {
        [{ Word: Word.Cost or Word.Distance }, { Word: Word.FollowerCost } title, ..] => title,
        [var nearest, .. var others] when nearest.Word.IsLimit() && nearest != Titles[0]
            && !nearest.Parts.Has(Part.Lane | Part.Quantity) =>
            others.FirstOrDefault(title => title.Word.IsReserved(), nearest),
        var titles => titles.FirstOrDefault(),
    };

    public string Place => Grid.PlaceOf(area);

    public IEnumerable<Cell> Figures => rows.Places.SelectMany(row => columns.Places.Select(column => rows[row, column.At]));

    public Axis[] Axes => [rows, columns];

    public Axis Across(Axis axis) => axis.IsRows ? columns : rows;

    public bool HasMargin(Word word) => rows.HasMargin(word) || columns.HasMargin(word);
}
