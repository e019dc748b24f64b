using Stackhaul.Files.Spreadsheets.Cells;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>A cell, and the row and column of the lane that it is for.</summary>
internal readonly record struct LaneCell(int Source, int Destination, Cell Cell);

/// <summary>A block's figure for each lane, be it a table or a column of a list.</summary>
internal abstract class LaneFigures
{
    /// <summary>The table or the list.</summary>
    public abstract object Block { get; }

    public abstract Grid Grid { get; }

    public abstract Area Area { get; }

    public abstract string Place { get; }

    /// <summary>The words that say what it holds, if any do.</summary>
    public string Heading { get; init; } = "";

    /// <summary>What they say.</summary>
    public Word Word { get; init; }

    /// <summary>The number of places that a table of the same lanes would name; 0 if unknown.</summary>
    public virtual int NameCount => 0;

    /// <summary>The names that it gives for one side, Supply or Demand.</summary>
    public abstract IEnumerable<string> Names(Word side);

    /// <summary>Matches its names with the places. The cells may be gone through many times.</summary>
    public abstract IEnumerable<LaneCell> Match(Places places);

    /// <summary>In a text file a missing or a stray separator shifts the rest of a row, so a row must fit its header.</summary>
    public static void CheckWidth(Grid grid, int header, int row, int lastNeeded, int lastHeaded, Func<string> name)
    {
        if (grid.Sheet is null && grid.Width(row) <= lastNeeded)
        {
            throw new InputException(
                grid[row, grid.Width(row)].Place,
                $"the row of {name()} has too few cells",
                "Give it a cell under every heading, with M for a closed lane");
        }

        if (grid.Sheet is null && grid[row, lastHeaded + 1] is { IsFigure: true } extra && grid[header, lastHeaded + 1].IsEmpty)
        {
            throw new InputException(
                extra.Place,
                $"the row of {name()} has a figure, {Quote(extra.Text)}, past the last heading",
                "Give every column a heading, and put quotes around a number that holds the separator");
        }
    }
}
