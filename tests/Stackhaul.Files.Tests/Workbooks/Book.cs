using System.Globalization;
using System.IO.Compression;
using System.Security;

namespace Stackhaul.Files.Tests.Workbooks;

/// <summary>
/// A workbook typed as text, with | between cells. A formula has no stored value unless → and one follow it. A cell that starts
/// with &lt;c is XML, less its address. The code shares nothing with the product's writers.
/// </summary>
internal sealed class Book
{
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private readonly List<(string Name, string Cells, string Attributes)> sheets = [];
    private readonly List<string> names = [];

    /// <summary>Parts to add, or to put in the place of the usual ones.</summary>
    public Dictionary<string, string> Parts { get; } = [];

    /// <summary>More of workbook.xml.</summary>
    public string Settings { get; init; } = "";

    /// <summary>The format of style 1: a code, or the number of one that is built in.</summary>
    public string Format { get; init; } = "0";

    /// <summary>A change to make in every part's XML.</summary>
    public (string Old, string New) Edit { get; set; } = ("\0", "");

    public Book Sheet(string name, string cells, string attributes = "")
    {
        sheets.Add((name, cells, attributes));
        return this;
    }

    /// <summary>Defines a name on the last sheet.</summary>
    public Book Name(string name, string formula)
    {
        names.Add($"<definedName name='{name}' localSheetId='{sheets.Count - 1}'>{SecurityElement.Escape(formula)}</definedName>");
        return this;
    }

    /// <summary>Gives the last sheet a model, such as <c>"min B9", "B2:C3", "D2:D3 &lt;= F2:F3", "B2:C3 int"</c>.</summary>
    public Book Solver(string objective, string changing, params string[] constraints)
    {
        string[] relations = ["<=", "=", ">=", "int", "bin", "dif"], goals = ["max", "min", "hit"];
        Name("solver_adj", changing).Name("solver_opt", objective[4..]).Name("solver_typ", $"{Array.IndexOf(goals, objective[..3]) + 1}");
        foreach ((int at, string[] parts) in constraints.Select(constraint => constraint.Split(' ')).Index())
        {
            Name($"solver_lhs{at + 1}", parts[0]).Name($"solver_rel{at + 1}", $"{Array.IndexOf(relations, parts[1]) + 1}");
            Name($"solver_rhs{at + 1}", parts.ElementAtOrDefault(2) ?? "\"integer\"");
        }

        return Name("solver_num", $"{constraints.Length}");
    }

    public ReadResult Read(ReadOptions options = null) => ProblemReader.Read([Reading.Input.File("in.xlsx", Bytes())], options);

    public byte[] Bytes()
    {
        string Each(Func<string, string, int, string> xml) =>
            string.Concat(sheets.Select((sheet, at) => xml(sheet.Name, sheet.Attributes, at)));
        bool isBuiltIn = Format.All(char.IsAsciiDigit);
        Dictionary<string, string> parts = new()
        {
            ["xl/workbook.xml"] = $"<workbook xmlns:r='{Links}'>{Settings}<sheets>"
                + Each((name, more, at) => $"<sheet name='{SecurityElement.Escape(name)}' {more} r:id='s{at}'/>")
                + $"</sheets><definedNames>{string.Concat(names)}</definedNames></workbook>",
            ["xl/_rels/workbook.xml.rels"] = $"<Relationships><Relationship Id='t' Type='{Links}/styles' Target='styles.xml'/>"
                + Each((_, _, at) => $"<Relationship Id='s{at}' Type='{Links}/worksheet' Target='s{at}.xml'/>") + "</Relationships>",
            ["xl/styles.xml"] = $"<styleSheet><numFmts><numFmt numFmtId='164' formatCode='{SecurityElement.Escape(Format)}'/></numFmts>"
                + $"<cellXfs><xf numFmtId='0'/><xf numFmtId='{(isBuiltIn ? Format : "164")}'/></cellXfs></styleSheet>",
        };
        foreach ((int at, var sheet) in sheets.Index())
        {
            parts[$"xl/s{at}.xml"] = $"<worksheet><sheetData>{string.Concat(sheet.Cells.Split('\n').Select(Row))}</sheetData></worksheet>";
        }

        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string part, string xml) in Parts.UnionBy(parts, part => part.Key))
            {
                using var writer = new StreamWriter(zip.CreateEntry(part, CompressionLevel.NoCompression).Open());
                writer.Write(xml.Replace(Edit.Old, Edit.New, StringComparison.Ordinal));
            }
        }

        return bytes.ToArray();
    }

    private static string Row(string line, int row) =>
        $"<row r='{row + 1}'>{string.Concat(line.Split('|').Select((cell, column) => Cell(cell.Trim(), Reading.Sheet.Address(row, column))))}</row>";

    private static string Cell(string text, string address) => text switch
    {
        "" => "",
        ['<', 'c', .. var xml] => $"<c r='{address}'{xml}",
        ['=', _, ..] when text[1..].Split('→') is var parts =>
            $"<c r='{address}'><f>{SecurityElement.Escape(parts[0])}</f>{(parts.Length > 1 ? $"<v>{parts[1]}</v>" : "")}</c>",
        _ when double.TryParse(text, CultureInfo.InvariantCulture, out _) => $"<c r='{address}'><v>{text}</v></c>",
        _ => $"<c r='{address}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
    };
}
