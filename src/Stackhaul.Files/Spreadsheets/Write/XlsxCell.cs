using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Write;

/// <summary>The few ways that a cell can look, so that all our workbooks look alike.</summary>
[Flags]
internal enum Look
{
    Plain = 0,
    Bold = 1,

    /// <summary>Bold, and white on blue.</summary>
    Heading = 2,

    /// <summary>On pale blue.</summary>
    Shaded = 4,
    Left = 8,
    Right = 16,

    /// <summary>Clear of the cell's edge, where a filter has its button.</summary>
    Indented = 32,
    Wrapped = 64,
}

/// <summary>A cell to write: text, a number, or neither.</summary>
/// <param name="Text">Text of our own, or a name that is protected already. It is never run as a formula.</param>
/// <param name="Number">One with more digits than Excel keeps is stored as text.</param>
/// <param name="Look">How it looks.</param>
/// <param name="Decimals">The decimal places that a number shows, with thousands marks; null shows it as it is.</param>
internal readonly record struct XlsxCell(string? Text = null, decimal? Number = null, Look Look = Look.Plain, int? Decimals = null)
{
    /// <summary>A user's name, marked so that it reads back the same.</summary>
    public static XlsxCell Name(string name) => new(CellText.Protect(name, inCsv: false));
}
