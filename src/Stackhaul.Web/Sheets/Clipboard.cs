using Stackhaul.Files.Spreadsheets.Load;

namespace Stackhaul.Web.Sheets;

/// <summary>Cells as spreadsheets copy and paste them: tabs between them, and a line for each row.</summary>
internal static class Clipboard
{
    /// <exception cref="RefusedEditException">The text is not such cells.</exception>
    public static List<string[]> Read(string text)
    {
        List<List<string>> rows = [[]];
        var scanner = new CsvScanner(new StringReader(text), '\t');
        while (scanner.Next())
        {
            while (rows.Count <= scanner.Row)
            {
                rows.Add([]);
            }

            rows[scanner.Row].Add(
                scanner.Fault is null ? scanner.Cell.ToString() : throw new RefusedEditException($"Nothing was pasted: {scanner.Fault}."));
        }

        // The line end after the last row starts no other.
        if (rows.Count > 1 && text is [.., '\n' or '\r'])
        {
            rows.RemoveAt(rows.Count - 1);
        }

        return rows.ConvertAll(row => row.Count == 0 ? [""] : row.ToArray());
    }

    public static string Write(IEnumerable<IEnumerable<string>> rows) =>
        string.Join('\n', rows.Select(row => string.Join('\t', row.Select(Quoted))));

    private static string Quoted(string text) =>
        text.AsSpan().ContainsAny("\t\r\n\"") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
}
