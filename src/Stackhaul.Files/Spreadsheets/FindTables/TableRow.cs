using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>A row that a table may have: its label, and a count of what it holds in the columns where figures belong.</summary>
internal readonly struct TableRow
{
    public TableRow(Cell label, int[] figureColumns)
    {
        Label = label;
        foreach (int column in figureColumns)
        {
            Cell cell = label.Grid[label.Row, column];
            _ = cell.Kind switch
            {
                CellKind.Empty => 0,
                CellKind.Closed => Marks++,
                CellKind.Text => cell.Word == Word.Sign ? Signs++ : Texts++,
                _ => Figures++,
            };
            Headings += cell.Word.IsAmount() || cell.Word.IsReserved() || cell.Word == Word.Total ? 1 : 0;
        }
    }

    public Cell Label { get; }

    public int At => Label.Row;

    public Word Word => Label.Word;

    public int Figures { get; }

    /// <summary>The marks that close a lane.</summary>
    public int Marks { get; }

    public int Texts { get; }

    public int Signs { get; }

    /// <summary>The texts that are words such as Supply or Cost.</summary>
    public int Headings { get; }

    /// <summary>The cells that could be a lane's.</summary>
    public int Entries => Figures + Marks;

    public bool IsBlank => Label.IsEmpty && Entries + Texts + Signs == 0;

    public bool IsPlainlyAPlace => !Label.IsEmpty && !Word.IsMargin() && Figures > 0 && Texts == 0;

    public Line AsLine(Standing standing = Standing.Firm) => Line.Of(At, Label, standing);
}
