using System.Text;
using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Text;

/// <summary>Indented columns without rules: names to the left, and figures to the right with their decimal points in line.</summary>
/// <param name="alignment">A letter per column: l for left, r for right. A row may have fewer cells.</param>
internal sealed class TextTable(string alignment)
{
    // Past this, padding with zeros would hide the figures.
    private const int MostPadding = 4;

    private readonly List<List<string>> rows = [];

    /// <summary>Adds the headings, or a row. A null cell is left out, so that a column can be optional.</summary>
    public TextTable Row(params string?[] cells)
    {
        rows.Add([.. cells.OfType<string>().Select(Wording.Printable)]);
        return this;
    }

    /// <param name="terminal">Takes the lines.</param>
    /// <param name="title">Shares the line of the headings, which leave the columns of names empty for it.</param>
    public void Write(Terminal terminal, string title = "")
    {
        title = Wording.Printable(title);
        int[] widths = new int[alignment.Length];
        for (int column = 0; column < widths.Length; column++)
        {
            List<List<string>> filled = rows.FindAll(row => column < row.Count);
            if (alignment[column] == 'r')
            {
                PadWithZeros(filled, column);
            }

            filled.ForEach(row => widths[column] = Math.Max(widths[column], Layout.Width(row[column])));
        }

        int room = 0, names = alignment.IndexOf('r');
        for (int column = 0; column < names; column++)
        {
            room += 2 + widths[column];
        }

        widths[Math.Max(0, names - 1)] += Math.Max(0, Layout.Width(title) - room);
        foreach (List<string> row in rows)
        {
            var line = new StringBuilder();
            for (int column = 0; column < row.Count; column++)
            {
                string padding = new(' ', widths[column] - Layout.Width(row[column]));
                line.Append("  ").Append(alignment[column] == 'r' ? padding + row[column] : row[column] + padding);
            }

            string text = line.ToString().TrimEnd();
            terminal.Line(row == rows[0] ? title + text[Layout.Width(title)..] : text);
        }
    }

    private static void PadWithZeros(List<List<string>> rows, int column)
    {
        int most = 0;
        rows.ForEach(row => most = Math.Max(most, Places(row[column])));
        foreach (List<string> row in rows)
        {
            if (most <= MostPadding && Places(row[column]) is >= 0 and var places && places < most)
            {
                row[column] += (places == 0 ? "." : "") + new string('0', most - places);
            }
        }
    }

    /// <summary>A figure's decimal places, or -1 for other text.</summary>
    private static int Places(string cell) =>
        cell.Length == 0 || !cell.All(letter => char.IsAsciiDigit(letter) || letter is '-' or '+' or ',' or '.') ? -1
        : cell.Contains('.') ? cell.Length - cell.IndexOf('.') - 1
        : 0;
}
