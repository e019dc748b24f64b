namespace Stackhaul.Files.Spreadsheets.Cells;

/// <summary>A view of one cell. Rows and columns count from 0.</summary>
internal readonly record struct Cell(Grid Grid, int Row, int Column, int Code)
{
    public CellKind Kind => Grid.Store.KindOf(Code);

    public bool IsEmpty => Code == 0;

    /// <summary>Whether it holds a number or a time, or was meant to.</summary>
    public bool IsFigure => Kind is CellKind.Number or CellKind.Clock or CellKind.Unusable;

    /// <summary>Whether it could be a lane's: a figure, or a mark that closes one.</summary>
    public bool IsEntry => IsFigure || Kind == CellKind.Closed;

    /// <summary>Whether it holds words, rather than a figure, a mark or a sign.</summary>
    public bool IsText => Kind == CellKind.Text && Word != Word.Sign;

    public Word Word => Grid.Store.WordOf(Code);

    /// <summary>All that its words mention, whether or not they make a heading.</summary>
    public Part Parts => Grid.Store.PartsOf(Code);

    public string Text => Grid.Store.TextOf(Code);

    /// <summary>The name that it stands for.</summary>
    public string Name => CellText.Restore(Text);

    public string Place => Grid.PlaceOf(new Area(Row, Column, Row, Column));

    public bool HasFormula => Grid.Details.HasFormula(Row, Column);

    /// <summary>The currency that its number format shows.</summary>
    public string? FormatCurrency => Grid.Details.CurrencyAt(Row, Column);

    public Cell Above => Grid[Row - 1, Column];

    public Cell Below => Grid[Row + 1, Column];

    /// <summary>The cell as it looks: inside a merged range, with the content of the range's first cell.</summary>
    public Cell Shown => IsEmpty ? this with { Code = Grid.MergedCode(Row, Column) } : this;

    /// <summary>The cell so many columns to the right.</summary>
    public Cell Beside(int columns) => Grid[Row, Column + columns];
}
