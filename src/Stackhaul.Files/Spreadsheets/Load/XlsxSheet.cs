using System.Globalization;
using System.Xml;
using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Text;
using static Stackhaul.Files.Spreadsheets.Load.XlsxPackage;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>Fills a grid from one worksheet's XML.</summary>
internal sealed class XlsxSheet(Grid grid, XlsxCommons commons)
{
    private readonly StoredNumbers numbers = new(grid, commons.From1904);
    private readonly Dictionary<string, StoredFormula> sharedFormulas = [];

    // Only the first cell of an array formula states it.
    private readonly List<(Area Area, StoredFormula Formula)> openArrays = [];
    private int row = -1, column = -1;

    public void Fill(IEnumerable<XmlReader> elements)
    {
        foreach (XmlReader xml in elements)
        {
            switch (xml.LocalName)
            {
                case "c":
                    AddCell(xml);
                    break;
                case "row" when xml.Depth == 2:
                    StartRow(xml);
                    break;
                case "col" when xml.Depth == 2 && Flag(xml, "hidden"):
                    HideColumns(Math.Max(Whole(xml, "min"), 1), Math.Min(Whole(xml, "max"), XlsxLimits.Columns));
                    break;
                case "mergeCell" when Area.Parse(xml.GetAttribute("ref")) is { } area:
                    grid.Merge(area);
                    break;
            }
        }
    }

    private void StartRow(XmlReader xml)
    {
        (row, column) = (Whole(xml, "r", absent: row + 2) - 1, -1);
        openArrays.RemoveAll(array => array.Area.Bottom < row);
        if (Flag(xml, "hidden"))
        {
            grid.Details.HiddenRows.Add(row);
        }
    }

    private void HideColumns(int first, int last) =>
        grid.Details.HiddenColumns.UnionWith(Enumerable.Range(first - 1, Math.Max(0, last - first + 1)));

    private void AddCell(XmlReader xml)
    {
        column++;
        bool placed = xml.GetAttribute("r") is not { } address || Area.TryParseCell(address, out row, out column);
        if (!placed || (uint)row >= XlsxLimits.Rows || column >= XlsxLimits.Columns)
        {
            throw OutOfPlace();
        }

        (string? type, string? style) = (xml.GetAttribute("t"), xml.GetAttribute("s"));
        (string? value, StoredFormula? formula) = ReadContent(xml);
        bool lacksValue = value is null || (value.Length == 0 && type != "str");
        bool isUncalculated = formula is not null && (lacksValue || (commons.RecalculatesOnLoad && value == "0" && type is null or "n"));
        int code = isUncalculated ? Uncalculated(formula!) : lacksValue ? 0 : CodeOf(value!, type, style);
        if ((code != 0 || formula is not null) && !grid.TryAdd(row, column, code))
        {
            throw OutOfPlace();
        }

        if (formula is not null)
        {
            grid.Details.Formulas[(row, column)] = formula;
        }

        if (isUncalculated && FormatOf(style).Style == NumberStyle.Number)
        {
            grid.Details.NoteCurrency(row, column, FormatOf(style).Currency);
            commons.Uncalculated.Add(grid[row, column]);
        }
    }

    private InvalidDataException OutOfPlace() => new($"a cell of {grid.Sheet} is out of place");

    private int Uncalculated(StoredFormula formula)
    {
        bool isOwn = formula.Text.Length > 0 && (formula.Row, formula.Column) == (row, column);
        return grid.Store.OfUnusable($"{(isOwn ? $"the formula {Wording.Quote("=" + formula.Text)}" : "a formula")} with no stored value");
    }

    private (string? Value, StoredFormula? Formula) ReadContent(XmlReader xml)
    {
        (string? value, StoredFormula? formula, int depth) = (null, null, xml.Depth);
        for (bool inside = !xml.IsEmptyElement; inside && xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName is "v" or "is")
            {
                value = ReadText(xml);
            }
            else if (xml.NodeType == XmlNodeType.Element && xml.LocalName == "f")
            {
                formula = ReadFormula(xml);
            }
        }

        bool mayBeInArray = formula is null or { Text: "" } && openArrays.Count > 0;
        return (value, mayBeInArray ? openArrays.Find(array => array.Area.Contains(grid[row, column])).Formula ?? formula : formula);
    }

    private StoredFormula ReadFormula(XmlReader xml)
    {
        (string? kind, string? group, string? range) = (xml.GetAttribute("t"), xml.GetAttribute("si"), xml.GetAttribute("ref"));
        var formula = new StoredFormula(ReadText(xml), row, column, IsArray: kind == "array");
        if (formula.IsArray && Area.Parse(range) is { } area && (area.Top, area.Left) != (area.Bottom, area.Right))
        {
            openArrays.Add((area, formula));
        }

        return kind != "shared" || group is null ? formula
            : formula.Text.Length > 0 ? sharedFormulas[group] = formula
            : sharedFormulas.GetValueOrDefault(group, formula);
    }

    private CellFormat FormatOf(string? style) => commons.Formats.ElementAtOrDefault(style is null ? 0 : XmlConvert.ToInt32(style));

    private int CodeOf(string value, string? type, string? style) => type switch
    {
        "s" => XmlConvert.ToInt32(value) is var index && (uint)index < (uint)commons.Texts.Count
            ? commons.Texts[index]
            : throw new InvalidDataException("a text is missing"),
        "str" or "inlineStr" => grid.Store.OfText(value),
        "d" => numbers.CodeOfIso(row, column, value, FormatOf(style)),
        "b" => grid.Store.OfText(value is "0" or "false" ? "FALSE" : "TRUE"),
        "e" => grid.Store.OfUnusable($"the error {value}"),
        _ => numbers.Code(row, column, double.Parse(value, NumberStyles.Float, CultureInfo.InvariantCulture), FormatOf(style)),
    };
}
