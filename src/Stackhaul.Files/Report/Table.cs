using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report;

/// <summary>A table, built column by column. The script sorts it, and folds and searches a long one.</summary>
/// <param name="rows">What the rows stand for, in their first order.</param>
internal sealed class Table<T>(IReadOnlyList<T> rows)
{
    private readonly List<Column> columns = [];

    /// <summary>Rows that stay at the bottom, such as a total.</summary>
    public IReadOnlyList<T> Footer { get; init; } = [];

    public Table<T> Text(string heading, Func<T, Html> cell) => Add(new Column(heading, "text", cell));

    /// <summary>A column of figures, lined up at the decimal point.</summary>
    public Table<T> Figures(string heading, Func<T, Exact?> figure, bool signed = false, bool strong = false)
    {
        int places = Exact.CommonPlaces(rows.Concat(Footer).Select(figure).OfType<Exact>());
        return Add(new Column(
            heading,
            strong ? "number strong" : "number",
            row => $"{(figure(row)?.Padded(places) is { } value ? Format.WithTrueMinus(signed ? value.Signed : value.ToString()) : "")}"));
    }

    /// <summary>A column of bars that repeats what the figures say, so a narrow screen can do without it.</summary>
    public Table<T> Picture(string heading, Func<T, Html> picture) => Add(new Column(heading, "picture", picture));

    /// <summary>Drops the column just added unless it is wanted.</summary>
    public Table<T> OnlyIf(bool wanted)
    {
        columns.RemoveRange(columns.Count - 1, wanted ? 0 : 1);
        return this;
    }

    public Html ToHtml(string label) => $"""
        <div class="table"><div class="scroll" role="region" aria-label="{label}" tabindex="0"><table>
        <thead><tr>{columns.Select(column => Html.Of($"""<th scope="col" class="{column.Kind}">{column.Heading}</th>"""))}</tr></thead>
        <tbody>{rows.Select(Row)}</tbody>{Html.If(Footer.Count > 0, $"<tfoot>{Footer.Select(Row)}</tfoot>")}
        </table></div></div>
        """;

    private Html Row(T row) => $"<tr>{columns.Select(column => Html.Of($"""<td class="{column.Kind}">{column.Cell(row)}</td>"""))}</tr>\n";

    private Table<T> Add(Column column)
    {
        columns.Add(column);
        return this;
    }

    private sealed record Column(string Heading, string Kind, Func<T, Html> Cell);
}
