using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;

namespace Stackhaul.Files.Tests.Reading;

/// <summary>A cost, which may be written with a currency sign.</summary>
internal sealed record Money(decimal Value);

/// <summary>What stands inside a workbook's <c>c</c> element, and its attributes.</summary>
internal sealed record RawCell(string Attributes, string Xml);

/// <summary>Cells to save as CSV or in a workbook, by code that shares nothing with the product's writers.</summary>
internal sealed class Sheet(string name)
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private readonly SortedDictionary<(int Row, int Column), object> cells = [];

    public string Name => name;

    public string SolverRange { get; set; }

    public string MergedRange { get; set; }

    public int Rows => cells.Count == 0 ? 0 : cells.Keys.Max(cell => cell.Row) + 1;

    public int Columns => cells.Count == 0 ? 0 : cells.Keys.Max(cell => cell.Column) + 1;

    public static string Address(int row, int column) => Letters(column) + (row + 1);

    /// <summary>Styles 1, 2 and 3 are h:mm, a date and a currency.</summary>
    public static byte[] Workbook(params Sheet[] sheets)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string part, string xml)
            {
                using var writer = new StreamWriter(zip.CreateEntry(part, CompressionLevel.NoCompression).Open());
                writer.Write(xml);
            }

            string Each(Func<Sheet, int, string> xml) => string.Concat(sheets.Select(xml));
            Add("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Links}'><sheets>{Each((sheet, at) => $"<sheet name='{sheet.Name}' sheetId='{at + 1}' r:id='s{at}'/>")}</sheets><definedNames>"
                + Each((sheet, at) => sheet.SolverRange is null ? "" : $"<definedName name='solver_adj' localSheetId='{at}'>'{sheet.Name}'!{sheet.SolverRange}</definedName>") + "</definedNames></workbook>");
            Add("xl/_rels/workbook.xml.rels", $"<Relationships>{Each((_, at) => $"<Relationship Id='s{at}' Type='{Links}/worksheet' Target='s{at}.xml'/>")}"
                + $"<Relationship Id='t' Type='{Links}/styles' Target='/xl/styles.xml'/></Relationships>");
            Add("xl/styles.xml", $"<styleSheet xmlns='{Main}'><numFmts><numFmt numFmtId='164' formatCode='[$€-407] #,##0.00 \"a day\"'/></numFmts>"
                + "<cellXfs><xf numFmtId='0'/><xf numFmtId='20'/><xf numFmtId='16'/><xf numFmtId='164'/></cellXfs></styleSheet>");
            for (int at = 0; at < sheets.Length; at++)
            {
                Add($"xl/s{at}.xml", sheets[at].Xml());
            }
        }

        return bytes.ToArray();
    }

    /// <summary>Puts rows of cells down, with null for an empty one.</summary>
    public Sheet Put(int top, int left, params IEnumerable<IEnumerable<object>> rows)
    {
        foreach ((int row, IEnumerable<object> line) in rows.Index())
        {
            foreach ((int column, object cell) in line.Index().Where(entry => entry.Item is not null))
            {
                cells.Add((top + row, left + column), cell);
            }
        }

        return this;
    }

    /// <summary>Adds a column to the block that reaches furthest right, level with that block's last column.</summary>
    public void AddColumn(string heading, Func<int, object> figure)
    {
        int column = Columns;
        int top = cells.Keys.Where(cell => cell.Column == column - 1).Min(cell => cell.Row);
        for (int row = top; row == top || cells.ContainsKey((row, column - 1)) || row == top + 1; row++)
        {
            cells.Add((row, column), row == top ? heading : figure(row));
        }
    }

    public string Csv(char separator, string lineEnd, bool padded, Func<object, string> spell)
    {
        string Quoted(string text) => text.Contains(separator) || text.Contains('"') ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
        int columns = Columns;
        string Line(int row)
        {
            // Even an unpadded row keeps its empty costs.
            int width = padded ? columns : cells.Keys.Where(cell => cell.Row == row).Select(cell => cell.Column + 1).LastOrDefault();
            return string.Join(separator, Enumerable.Range(0, width).Select(column => cells.TryGetValue((row, column), out object cell) ? Quoted(spell(cell)) : ""));
        }

        return string.Concat(Enumerable.Range(0, Rows).Select(row => Line(row) + lineEnd));
    }

    private static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    private string Xml()
    {
        var xml = new StringBuilder($"<worksheet xmlns='{Main}'><sheetData>");
        foreach (var row in cells.GroupBy(cell => cell.Key.Row))
        {
            xml.Append(CultureInfo.InvariantCulture, $"<row r='{row.Key + 1}'>");
            foreach (var (at, cell) in row)
            {
                (string attributes, string inner) = cell switch
                {
                    RawCell raw => raw,
                    string text => new RawCell("t='inlineStr'", $"<is><t>{SecurityElement.Escape(text)}</t></is>"),
                    Money money => new RawCell("s='3'", $"<v>{((double)money.Value).ToString("G17", CultureInfo.InvariantCulture)}</v>"),
                    _ => new RawCell("", $"<v>{Convert.ToString(cell, CultureInfo.InvariantCulture)}</v>"),
                };
                xml.Append(CultureInfo.InvariantCulture, $"<c r='{Address(at.Row, at.Column)}' {attributes}>{inner}</c>");
            }

            xml.Append("</row>");
        }

        return xml + "</sheetData>" + (MergedRange is null ? "" : $"<mergeCells><mergeCell ref='{MergedRange}'/></mergeCells>") + "</worksheet>";
    }
}
