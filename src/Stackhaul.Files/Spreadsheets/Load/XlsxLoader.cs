using System.IO.Compression;
using System.Xml;
using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>
/// Loads an xlsx workbook's sheets as grids, straight from its XML. The Excel packages either hide what we need
/// (Solver's defined names, formulas with no stored value) or hold an object per cell.
/// </summary>
internal sealed class XlsxLoader(InputFile file, ZipArchive zip)
{
    private readonly CellStore store = new();
    private readonly List<int> sharedTexts = [];
    private readonly List<NumberStyle> styles = [];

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

            return new XlsxLoader(file, zip).Load(wanted);
        }
        catch (Exception fault) when (fault is InvalidDataException or XmlException or FormatException or OverflowException or EndOfStreamException or NotSupportedException)
        {
            throw new InputException(
                file.Name,
                $"the workbook is damaged ({fault.Message.TrimEnd('.')})",
                "Open it in a spreadsheet and save it again as xlsx or CSV");
        }
    }

    private static IEnumerable<XmlReader> Elements(XmlReader xml)
    {
        using (xml)
        {
            while (xml.Read())
            {
                if (xml.NodeType == XmlNodeType.Element)
                {
                    yield return xml;
                }
            }
        }
    }

    private static int Whole(XmlReader xml, string attribute) => XmlConvert.ToInt32(xml.GetAttribute(attribute) ?? "0");

    private List<Grid> Load(Func<string, bool> wanted)
    {
        string book = Links("").Find(link => link.Type == "officeDocument").Part ?? "xl/workbook.xml";
        if (Entry(book) is null || book.EndsWith(".bin", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(file.Name, "this is a zip archive, but not an xlsx workbook", "Save it as xlsx or CSV");
        }

        List<(string? Id, string Type, string Part)> links = Links(book);
        LoadSharedTexts(links.Find(link => link.Type == "sharedStrings").Part);
        LoadStyles(links.Find(link => link.Type == "styles").Part);

        List<Grid> grids = [];
        List<string> solverRanges = [];
        foreach (XmlReader xml in Elements(Open(book)))
        {
            if (xml.LocalName == "definedName" && xml.GetAttribute("name") == "solver_adj")
            {
                solverRanges.Add(XlsxSheet.ReadText(xml));
            }
            else if (xml.LocalName == "sheet" && xml.GetAttribute("name") is { } name && wanted(name))
            {
                while (xml.MoveToNextAttribute() && xml.LocalName != "id")
                {
                }

                if (links.Find(link => link.Id == xml.Value) is not (_, "chartsheet" or "dialogsheet", _) and var link)
                {
                    grids.Add(new Grid(file, name, store));
                    new XlsxSheet(grids[^1], sharedTexts, styles).Fill(Elements(Open(link.Part ?? name)));
                }
            }

            if (xml.LocalName == "id" && grids.Sum(grid => (long)grid.CellCount + grid.Rows) > Limits.Cells)
            {
                throw Limits.TooManyCells(file.Name);
            }
        }

        grids.ForEach(grid => solverRanges.ForEach(ranges => MarkSolverCells(grid, ranges)));
        return grids;
    }

    /// <summary>Takes this sheet's part of <c>'My model'!$B$11:$D$13,Other!$A$1</c>.</summary>
    private static void MarkSolverCells(Grid grid, string ranges)
    {
        string quoted = $",'{grid.Sheet!.Replace("'", "''", StringComparison.Ordinal)}'!";
        foreach (string range in ("," + ranges).Split([quoted, $",{grid.Sheet}!"], StringSplitOptions.None).Skip(1))
        {
            if (Area.Parse(range.Split(',')[0]) is { } area)
            {
                grid.SolverCells.Add(area);
            }
        }
    }

    private void LoadSharedTexts(string? part)
    {
        foreach (XmlReader xml in part is null ? [] : Elements(Open(part)))
        {
            if (xml.LocalName == "si")
            {
                sharedTexts.Add(store.OfText(XlsxSheet.ReadText(xml)));
            }
        }
    }

    private void LoadStyles(string? part)
    {
        Dictionary<int, string?> formats = [];
        string section = "";
        foreach (XmlReader xml in part is null ? [] : Elements(Open(part)))
        {
            section = xml.Depth == 1 ? xml.LocalName : section;
            if ((section, xml.LocalName) is ("numFmts", "numFmt"))
            {
                formats[Whole(xml, "numFmtId")] = xml.GetAttribute("formatCode");
            }
            else if ((section, xml.LocalName) is ("cellXfs", "xf"))
            {
                int format = Whole(xml, "numFmtId");
                styles.Add(StoredNumbers.StyleOf(format, formats.GetValueOrDefault(format)));
            }
        }
    }

    /// <summary>The parts that a part refers to.</summary>
    private List<(string? Id, string Type, string Part)> Links(string part)
    {
        string folder = part[..(part.LastIndexOf('/') + 1)];
        string list = $"{folder}_rels/{part[folder.Length..]}.rels";
        List<(string?, string, string)> links = [];
        foreach (XmlReader xml in Entry(list) is null ? [] : Elements(Open(list)))
        {
            if (xml.GetAttribute("Type") is { } type && xml.GetAttribute("Target") is { } target)
            {
                links.Add((xml.GetAttribute("Id"), type[(type.LastIndexOf('/') + 1)..], target.StartsWith('/') ? target[1..] : folder + target));
            }
        }

        return links;
    }

    private ZipArchiveEntry? Entry(string part) =>
        zip.GetEntry(part) ?? zip.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase));

    private XmlReader Open(string part) => XmlReader.Create(
        (Entry(part) ?? throw new InvalidDataException($"its part {part} is missing")).Open(),
        new XmlReaderSettings { CloseInput = true, CheckCharacters = false, IgnoreComments = true });
}
