using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Text;

/// <summary>
/// Writes tables. Each begins with an empty line, and a long one is cut to its largest rows unless <paramref name="all"/> is set.
/// </summary>
internal sealed class Listings(Terminal terminal, bool all)
{
    private const int MostRows = 15;
    private const int SummaryRows = 6;

    /// <summary>Whether anything so far was cut short.</summary>
    public bool Shortened { get; private set; }

    /// <summary>Writes a table with a row for each item, and nothing if there is no item.</summary>
    /// <param name="title">Stands over the columns of names.</param>
    /// <param name="table">Holds the headings.</param>
    /// <param name="items">What the rows stand for.</param>
    /// <param name="sizeOf">How much an item matters.</param>
    /// <param name="cellsOf">An item's row.</param>
    public void Write<T>(string title, TextTable table, IReadOnlyList<T> items, Func<T, decimal> sizeOf, Func<T, string?[]> cellsOf)
    {
        if (items.Count == 0)
        {
            return;
        }

        bool cut = !all && items.Count > MostRows;
        foreach (T item in cut ? items.OrderByDescending(sizeOf).Take(SummaryRows) : items)
        {
            table.Row(cellsOf(item));
        }

        terminal.Line();
        table.Write(terminal, title);
        if (cut)
        {
            terminal.Line($"  (the {SummaryRows} largest of {Format.Number(items.Count)})");
            Shortened = true;
        }
    }

    /// <summary>The first few of some tables' subjects, or all of them.</summary>
    public IEnumerable<T> First<T>(IEnumerable<T> subjects, int most)
    {
        Shortened |= !all && subjects.Skip(most).Any();
        return all ? subjects : subjects.Take(most);
    }
}
