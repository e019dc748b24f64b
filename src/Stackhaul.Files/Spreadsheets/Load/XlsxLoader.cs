using System.IO.Compression;
using System.Xml;
using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using static Stackhaul.Files.Spreadsheets.Load.XlsxPackage;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>What all the sheets of an xlsx workbook share.</summary>
internal sealed class XlsxCommons
{
    public List<int> Texts { get; } = [];

    public List<CellFormat> Formats { get; } = [];

    public bool From1904 { get; set; }

    /// <summary>Whether Excel is told to work all formulas out on opening. The programs that say so store 0 for every result.</summary>
    public bool RecalculatesOnLoad { get; set; }

    /// <summary>The cells with a formula and no value to trust.</summary>
    public List<Cell> Uncalculated { get; } = [];
}

/// <summary>
/// Loads an xlsx workbook's sheets as grids, straight from its XML. The Excel packages either hide what we need
/// (Solver's defined names, formulas with no stored value) or hold an object per cell.
/// </summary>
internal sealed class XlsxLoader(InputFile file, XlsxPackage package)
{
    private readonly CellStore store = new();
    private readonly Workbook book = new();
    private readonly XlsxCommons commons = new();
    private readonly List<(string Name, string? LinkId, bool IsHidden)> sheets = [];
    private long cells;

    public static List<Grid> Load(InputFile file, Stream stream, Func<string, bool> wanted)
    {
        try
        {
            using var zip = new ZipArchive(stream, ZipArchiveMode.Read);
            if (zip.Entries.Sum(entry => (double)(ulong)entry.Length) > Limits.UnpackedBytes)
            {
                throw new InputException(
                    file.Name,
                    $"the workbook unpacks to more than the limit of {Limits.UnpackedBytes >> 30} GiB",
                    "Save the sheets that matter as CSV");
            }

            return new XlsxLoader(file, new XlsxPackage(zip)).Load(wanted);
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            throw new InputException(
                file.Name,
                $"the workbook is damaged ({fault.Message.TrimEnd('.')})",
                "Open it in a spreadsheet and save it again as xlsx or CSV");
        }
    }

    private static bool IsDamage(Exception fault) =>
        fault is InvalidDataException or XmlException or FormatException or OverflowException
            or EndOfStreamException or NotSupportedException;

    /// <summary>The namespace of a link's id differs between the Strict and the usual format.</summary>
    private static string? LinkId(XmlReader xml)
    {
        while (xml.MoveToNextAttribute())
        {
            if (xml.LocalName == "id")
            {
                return xml.Value;
            }
        }

        return null;
    }

    private List<Grid> Load(Func<string, bool> wanted)
    {
        string main = MainPart();
        List<Link> links = package.Links(main);
        LoadIndex(main);
        LoadTexts(links.Find(link => link.Type == "sharedStrings").Part);
        LoadFormats(links.Find(link => link.Type == "styles").Part);

        List<Grid> grids = [];
        foreach ((string name, string? id, bool isHidden) in sheets)
        {
            // A module of macros is listed as a sheet with no part.
            Link link = links.Find(link => link.Id == id);
            bool holdsCells = !string.IsNullOrEmpty(id) && link.Type is not ("chartsheet" or "dialogsheet" or "xlMacrosheet");
            bool isWanted = wanted(name);

            // The formulas that we follow may reach into any sheet.
            if (holdsCells && (isWanted || book.HasSolver || commons.RecalculatesOnLoad))
            {
                var grid = new Grid(file, name, store) { Details = new SheetDetails { Book = book, IsHidden = isHidden } };
                LoadSheet(grid, link.Part ?? name);
                grids.AddRange(isWanted ? [grid] : []);
            }
        }

        Recalculation.Fill(book, commons.Uncalculated);
        return grids;
    }

    private string MainPart()
    {
        string main = package.Links("").Find(link => link.Type == "officeDocument").Part ?? "xl/workbook.xml";
        return ForeignFormats.OfArchive(package.Has, main) is var (fault, cure) ? throw new InputException(file.Name, fault, cure) : main;
    }

    private void LoadIndex(string part)
    {
        foreach (XmlReader xml in package.Elements(part))
        {
            switch (xml.LocalName)
            {
                case "workbookPr" when xml.Depth == 1:
                    commons.From1904 = Flag(xml, "date1904");
                    break;
                case "calcPr":
                    commons.RecalculatesOnLoad = Flag(xml, "fullCalcOnLoad");
                    break;
                case "sheet" when xml.GetAttribute("name") is { } name:
                    bool isHidden = xml.GetAttribute("state") is "hidden" or "veryHidden";
                    sheets.Add((Unescaped(name), LinkId(xml), isHidden));
                    break;
                case "definedName" when xml.GetAttribute("name") is { } name:
                    int owner = Whole(xml, "localSheetId", absent: -1);
                    book.Define(owner < 0 ? null : sheets.ElementAtOrDefault(owner).Name ?? "", name, ReadText(xml));
                    break;
            }
        }
    }

    private void LoadTexts(string? part)
    {
        foreach (XmlReader xml in package.Elements(part).Where(xml => xml.LocalName == "si"))
        {
            commons.Texts.Add(store.OfText(ReadText(xml)));
        }
    }

    private void LoadFormats(string? part)
    {
        Dictionary<int, string?> codes = [];
        string section = "";
        foreach (XmlReader xml in package.Elements(part))
        {
            section = xml.Depth == 1 ? xml.LocalName : section;
            if ((section, xml.LocalName) is ("numFmts", "numFmt"))
            {
                codes[Whole(xml, "numFmtId")] = xml.GetAttribute("formatCode");
            }
            else if ((section, xml.LocalName) is ("cellXfs", "xf"))
            {
                int id = Whole(xml, "numFmtId");
                commons.Formats.Add(CellFormat.Of(id, codes.GetValueOrDefault(id)));
            }
        }
    }

    private void LoadSheet(Grid grid, string part)
    {
        book.Sheets[grid.Sheet!] = grid;
        new XlsxSheet(grid, commons).Fill(package.Elements(part));
        if ((cells += (long)grid.CellCount + grid.Rows) > Limits.Cells)
        {
            throw Limits.TooManyCells(file.Name);
        }

        foreach (Link table in package.Links(part).Where(link => link.Type == "table" && package.Has(link.Part)))
        {
            LoadTable(grid, table.Part);
        }
    }

    private void LoadTable(Grid grid, string part)
    {
        List<string> columns = [];
        foreach (XmlReader xml in package.Elements(part))
        {
            if (xml.Depth == 0 && xml.GetAttribute("displayName") is { } name && Area.Parse(xml.GetAttribute("ref")) is { } area)
            {
                book.Tables[name] =
                    new NamedTable(grid, area, Whole(xml, "headerRowCount", absent: 1), Whole(xml, "totalsRowCount"), columns);
            }
            else if (xml.LocalName == "tableColumn")
            {
                columns.Add(Unescaped(xml.GetAttribute("name") ?? ""));
            }
        }
    }
}
