using System.Text;
using Stackhaul.Cli.Shell;

namespace Stackhaul.Cli.Text;

/// <summary>Indented columns without rules: names to the left, figures to the right.</summary>
/// <param name="alignment">A letter per column: l for left, r for right. A row may have fewer cells.</param>
internal sealed class TextTable(string alignment)
{
    private readonly List<string[]> rows = [];
    private readonly int[] widths = new int[alignment.Length];

    /// <summary>Adds the headings, or a row. A null cell is left out, so that a column can be optional.</summary>
    public TextTable Row(params string?[] cells)
    {
        var row = new List<string>();
        foreach (string? cell in cells)
        {
            if (cell is not null)
            {
                string safe = SafeText.Of(cell);
                widths[row.Count] = Math.Max(widths[row.Count], SafeText.Width(safe));
                row.Add(safe);
            }
        }

        rows.Add([.. row]);
        return this;
    }

    public void Write(Terminal terminal)
    {
        foreach (string[] row in rows)
        {
            var line = new StringBuilder();
            for (int column = 0; column < row.Length; column++)
            {
                int padding = widths[column] - SafeText.Width(row[column]);
                bool right = alignment[column] == 'r';
                line.Append(' ', 2 + (right ? padding : 0)).Append(row[column]).Append(' ', right ? 0 : padding);
            }

            terminal.Line(line.ToString().TrimEnd());
        }
    }
}
