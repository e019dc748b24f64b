using Stackhaul.Files.Input;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.Cells;

/// <summary>
/// The cells of a CSV file or of one sheet. It is filled in reading order, and each row takes room up to its last cell only.
/// </summary>
internal sealed class Grid(InputFile file, string? sheet, CellStore store)
{
    private const int MostMergedCells = 1_000_000;

    private readonly Chunks codes = new();
    private readonly Chunks rowStarts = new();
    private readonly Dictionary<(int Row, int Column), int> merged = [];
    private long mergedCells;

    public InputFile File => file;

    /// <summary>Null for a text file.</summary>
    public string? Sheet => sheet;

    /// <summary>The last part of the file's name, as in <c>spring.supply.csv</c>.</summary>
    public string FileWords => Path.GetFileNameWithoutExtension(file.Name).Split('.')[^1];

    /// <summary>What the name of the sheet, or of a text file, says that it holds.</summary>
    public Word Word => Vocabulary.Of(sheet ?? FileWords);

    public CellStore Store => store;

    /// <summary>What separates a text file's cells.</summary>
    public char Separator { get; init; }

    /// <summary>What the user should know about how it was loaded.</summary>
    public string? Remark { get; set; }

    /// <summary>The files that it was rewritten from, if so. Its own cells' addresses then mean nothing to the user.</summary>
    public string? StandsFor { get; init; }

    /// <summary>The comments of a text with columns aligned by spaces, by their rows, which are empty.</summary>
    public Dictionary<int, string> Comments { get; } = [];

    /// <summary>Whether an error cell looks empty, as it does in the xls format's reader.</summary>
    public bool HidesErrors { get; init; }

    /// <summary>The cells that Excel's Solver changes: shipments, never input.</summary>
    public List<Area> SolverCells { get; } = [];

    public SheetDetails Details { get; init; } = new();

    public int Rows => rowStarts.Count;

    public int Columns { get; private set; }

    public int CellCount => codes.Count;

    /// <summary>Any cell; those outside the grid are empty.</summary>
    public Cell this[int row, int column] => new(this, row, column, IndexOf(row, column) is >= 0 and var index ? codes[index] : 0);

    /// <summary>A cell's place in reading order; -1 outside the grid.</summary>
    public int IndexOf(int row, int column) => (uint)column < (uint)Width(row) ? rowStarts[row] + column : -1;

    /// <summary>The number of cells in a row. In a text file that counts empty ones at its end.</summary>
    public int Width(int row) => (uint)row >= (uint)Rows ? 0 : (row + 1 < Rows ? rowStarts[row + 1] : codes.Count) - rowStarts[row];

    /// <summary>Adds a cell; false if it does not come after the last one.</summary>
    public bool TryAdd(int row, int column, int code)
    {
        if ((long)codes.Count + row + column > Limits.Cells)
        {
            throw Limits.TooManyCells(file.Name);
        }

        while (rowStarts.Count <= row)
        {
            rowStarts.Add(codes.Count);
        }

        int gap = row + 1 < Rows ? -1 : column - Width(row);
        for (int added = 0; added <= gap; added++)
        {
            codes.Add(added == gap ? code : 0);
        }

        Columns = Math.Max(Columns, column + 1);
        return gap >= 0;
    }

    /// <summary>Changes a cell that has been added.</summary>
    public void Replace(int row, int column, int code) => codes[IndexOf(row, column)] = code;

    public void Merge(Area area)
    {
        int code = this[area.Top, area.Left].Code;
        (int bottom, int right) = (Math.Min(area.Bottom, Rows - 1), Math.Min(area.Right, Columns - 1));
        for (int row = area.Top; row <= bottom && code != 0; row++)
        {
            for (int column = area.Left; column <= right; column++)
            {
                merged[(row, column)] = ++mergedCells <= MostMergedCells
                    ? code
                    : throw new InputException(
                        PlaceOf(area), $"the sheet has more than {Wording.Count(MostMergedCells, "merged cell")}", "Unmerge them");
            }
        }
    }

    public int MergedCode(int row, int column) => merged.Count == 0 ? 0 : merged.GetValueOrDefault((row, column));

    public string PlaceOf(Area area) =>
        StandsFor is not null ? StandsFor
        : sheet is not null ? $"{file.Name}, {(sheet.All(char.IsLetterOrDigit) ? sheet : $"'{sheet}'")}!{area}"
        : area.Top == area.Bottom && area.Left == area.Right ? $"{file.Name}, row {area.Top + 1}, column {Area.Letters(area.Left)}"
        : $"{file.Name}, {area}";

    /// <summary>A list of ints that never copies much to grow.</summary>
    private sealed class Chunks
    {
        private const int Shift = 16;
        private const int Size = 1 << Shift;

        private readonly List<int[]> chunks = [new int[64]];

        public int Count { get; private set; }

        public ref int this[int index] => ref chunks[index >> Shift][index & (Size - 1)];

        public void Add(int value)
        {
            if (Count >> Shift == chunks.Count)
            {
                chunks.Add(new int[Size]);
            }
            else if (Count == chunks[0].Length)
            {
                chunks[0] = [.. chunks[0], .. new int[Count]];
            }

            chunks[Count >> Shift][Count++ & (Size - 1)] = value;
        }
    }
}
