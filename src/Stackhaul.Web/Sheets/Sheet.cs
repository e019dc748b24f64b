using Stackhaul.Files.Text;
using Stackhaul.Web.Drafts;

namespace Stackhaul.Web.Sheets;

/// <summary>A cell as the grid draws it.</summary>
/// <param name="Text">What it shows, and what editing it starts from.</param>
/// <param name="Look">Its CSS classes.</param>
/// <param name="Note">What there is to say about it.</param>
/// <param name="Next">For a cell with two values, the other one.</param>
internal sealed record CellView(string Text, string Look, string? Note = null, string? Next = null)
{
    /// <summary>For a demand, what it comes to once all demands are scaled.</summary>
    public string? Scaled { get; init; }

    /// <summary>For a lane in use, its quantity as it stands before the figure: "20 ×".</summary>
    public string? Shipped { get; init; }
}

/// <summary>The part of a sheet that is in sight. A large table never goes to the browser whole.</summary>
/// <param name="Rows">Of the whole sheet.</param>
/// <param name="Columns">Of the whole sheet.</param>
/// <param name="Widths">Of the first columns, in pixels. The last holds for the rest.</param>
/// <param name="SideWidth">Of the rows' headings; 0 if they have none.</param>
/// <param name="Top">The headings of the columns in sight.</param>
/// <param name="Side">The headings of the rows in sight.</param>
/// <param name="Cells">Row by row.</param>
internal sealed record SheetWindow(int Rows, int Columns, int[] Widths, int SideWidth, CellView[] Top, CellView[] Side, CellView[][] Cells);

/// <summary>A block of cells.</summary>
internal sealed record CellRange(int Row, int Column, int Rows, int Columns);

/// <summary>What a sheet shows beside the draft's own cells.</summary>
/// <param name="Base">The draft from which a cell counts as changed.</param>
/// <param name="Marks">The cells that are in the way of a plan.</param>
/// <param name="MarkLook">Their CSS class.</param>
/// <param name="Quantities">What the plan puts on each lane.</param>
internal sealed record Backdrop(Draft Base, ILookup<Spot, string> Marks, string MarkLook, IReadOnlyDictionary<LaneId, decimal> Quantities);

/// <summary>An edit that cannot be made whole, and so is not made at all.</summary>
internal sealed class RefusedEditException(string message) : Exception(message);

/// <summary>Some of a draft's cells, laid out in rows and columns.</summary>
internal abstract class Sheet(Draft draft)
{
    protected const int FigureWidth = 84;
    protected const int NameWidth = 150;

    public abstract int Rows { get; }

    public abstract int Columns { get; }

    protected Draft Draft => draft;

    protected abstract int[] Widths { get; }

    protected virtual int SideWidth => 0;

    /// <summary>The row and column that show a cell; null if this sheet does not.</summary>
    public abstract (int Row, int Column)? Find(Spot spot);

    /// <summary>The first cell of each place, in reading order, for a search by name.</summary>
    public abstract IEnumerable<(string Name, int Row, int Column)> Names();

    public abstract string Text(int row, int column);

    /// <summary>The draft with a block of cells overwritten.</summary>
    /// <param name="row">Of its top left corner.</param>
    /// <param name="column">Of its top left corner.</param>
    /// <param name="cells">Row by row.</param>
    /// <param name="newId">Gives the ids of any places that it adds.</param>
    /// <exception cref="RefusedEditException">The block does not fit.</exception>
    public abstract Draft Write(int row, int column, IReadOnlyList<string[]> cells, Func<int> newId);

    public SheetWindow Window(CellRange wanted, Backdrop backdrop)
    {
        (int[] rows, int[] columns) = (Within(wanted.Row, wanted.Rows, Rows), Within(wanted.Column, wanted.Columns, Columns));
        CellView[][] cells = Array.ConvertAll(rows, row => Array.ConvertAll(columns, column => Marked(row, column, backdrop)));
        return new SheetWindow(Rows, Columns, Widths, SideWidth, Array.ConvertAll(columns, Top), Array.ConvertAll(rows, Side), cells);
    }

    /// <summary>A block's cells, as far as the sheet reaches.</summary>
    public IEnumerable<IEnumerable<string>> Texts(CellRange block) =>
        Within(block.Row, block.Rows, Rows).Select(row => Within(block.Column, block.Columns, Columns).Select(column => Text(row, column)));

    /// <summary>About the pixels that the longest of some texts takes, within limits.</summary>
    protected static int WidthFor(IEnumerable<string> texts, int least, int most) =>
        Math.Clamp(14 + (15 * texts.Select(text => text.Length).DefaultIfEmpty().Max() / 2), least, most);

    protected static string Looks(params ReadOnlySpan<(bool Applies, string Look)> looks) =>
        string.Join(' ', looks.ToArray().Where(look => look.Applies).Select(look => look.Look));

    protected static string NoteOfChange(string before) => $"It was {(before is "" ? "empty" : before)}.";

    protected abstract Spot SpotAt(int row, int column);

    protected abstract CellView View(int row, int column, Backdrop backdrop);

    protected abstract CellView Top(int column);

    protected virtual CellView Side(int row) => new("", "");

    protected void CheckFit(int row, int column, IReadOnlyList<string[]> cells, bool mayAddRows)
    {
        int width = cells.Max(line => line.Length);
        if (row < 0 || column < 0 || column + width > Columns || (mayAddRows ? row > Rows : row + cells.Count > Rows))
        {
            string room = $"{Wording.Count(Math.Max(0, Rows - row), "row")} and {Wording.Count(Math.Max(0, Columns - column), "column")}";
            throw new RefusedEditException(
                $"Nothing was pasted: {cells.Count} × {width} cells do not fit in the {room} from here. "
                + "Copy just the figures, without their headings.");
        }
    }

    private static int[] Within(int first, int count, int all) =>
        [.. Enumerable.Range(Math.Max(0, first), Math.Max(0, Math.Min(count, all - first)))];

    private CellView Marked(int row, int column, Backdrop backdrop)
    {
        CellView cell = View(row, column, backdrop);
        return backdrop.Marks[SpotAt(row, column)].FirstOrDefault() is { } message
            ? cell with { Look = $"{cell.Look} {backdrop.MarkLook}", Note = message }
            : cell;
    }
}
