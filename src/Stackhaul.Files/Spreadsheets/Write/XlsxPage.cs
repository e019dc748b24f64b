using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.Write;

/// <summary>One sheet to write. Its rows are gone through more than once, and never held all together.</summary>
internal sealed record XlsxPage(string Title, IEnumerable<IEnumerable<XlsxCell>> Rows)
{
    public int FrozenRows { get; init; }

    public int FrozenColumns { get; init; }

    /// <summary>Whether the first row has the buttons that sort and filter the others.</summary>
    public bool Filtered { get; init; }

    /// <summary>Widths in characters, by column from 0. The other columns fit what they hold.</summary>
    public Dictionary<int, int> Widths { get; init; } = [];

    /// <summary>A list under frozen headings, with the numbers of each column lined up.</summary>
    /// <param name="title">The sheet's name.</param>
    /// <param name="headings">One for each column.</param>
    /// <param name="rows">A cell is a name or a word (string), a number (decimal), or empty (null).</param>
    public static XlsxPage List(string title, string[] headings, IEnumerable<object?[]> rows)
    {
        int?[] decimals = DecimalsOfColumns(headings.Length, rows);
        Look Aligned(int column) => decimals[column] is null ? Look.Plain : Look.Right | Look.Indented;
        XlsxCell CellOf(object? content, int column) => content switch
        {
            string name => XlsxCell.Name(name) with { Look = Aligned(column) },
            decimal number => new(Number: number, Look: Aligned(column), Decimals: decimals[column]),
            _ => default,
        };

        IEnumerable<XlsxCell> header = headings.Select((heading, column) => new XlsxCell(heading, Look: Look.Heading | Aligned(column)));
        return new XlsxPage(title, rows.Select(row => row.Select(CellOf)).Prepend(header)) { FrozenRows = 1, Filtered = true };
    }

    /// <summary>The most decimal places in each column; null where it holds no number.</summary>
    private static int?[] DecimalsOfColumns(int columns, IEnumerable<object?[]> rows)
    {
        int?[] decimals = new int?[columns];
        foreach (object?[] row in rows)
        {
            for (int column = 0; column < row.Length; column++)
            {
                if (row[column] is decimal number)
                {
                    int places = Plain.Number(number).Split('.') is [_, var fraction] ? fraction.Length : 0;
                    decimals[column] = Math.Max(decimals[column] ?? 0, places);
                }
            }
        }

        return decimals;
    }
}
