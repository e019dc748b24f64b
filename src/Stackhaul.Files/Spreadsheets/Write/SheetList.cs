using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.Write;

/// <summary>A list for a CSV file or a sheet. A cell is a name or a word (string), a number (decimal), or empty (null).</summary>
internal sealed record SheetList(string Title, string[] Headings, IEnumerable<object?[]> Rows, int Count);

/// <summary>Builds a list column by column, so that a problem gets just the columns that apply to it.</summary>
internal sealed class SheetList<T>(string title, IReadOnlyCollection<T> items)
{
    private readonly List<(string Heading, Func<T, object?> Cell)> columns = [];

    public SheetList<T> Column(string heading, Func<T, object?> cell, bool wanted = true)
    {
        if (wanted)
        {
            columns.Add((heading, cell));
        }

        return this;
    }

    /// <summary>A column of worked-out figures. One that is too large for a decimal is left empty.</summary>
    public SheetList<T> Figures(string heading, Func<T, Exact?> figure, bool wanted = true) =>
        Column(heading, item => figure(item)?.Fitted, wanted);

    public SheetList Build() => new(
        title,
        [.. columns.Select(column => column.Heading)],
        items.Select(item => columns.Select(column => column.Cell(item)).ToArray()),
        items.Count);
}
