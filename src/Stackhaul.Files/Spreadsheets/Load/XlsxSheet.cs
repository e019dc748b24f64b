using System.Globalization;
using System.Text;
using System.Xml;
using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>Fills a grid from one worksheet's XML.</summary>
internal sealed class XlsxSheet(Grid grid, List<int> sharedTexts, List<NumberStyle> styles)
{
    /// <summary>The text inside the current element, across its runs of formatting and without phonetic guides.</summary>
    public static string ReadText(XmlReader xml)
    {
        (string first, StringBuilder? joined) = ("", null);
        (int depth, bool kept, bool phonetic) = (xml.Depth, xml.LocalName is not ("si" or "is"), false);
        for (bool inside = !xml.IsEmptyElement; inside && xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                bool opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                phonetic = xml.LocalName == "rPh" ? opens : phonetic;
                kept = opens && xml.LocalName == "t" && !phonetic;
            }
            else if (kept && first.Length == 0)
            {
                first = xml.Value;
            }
            else if (kept)
            {
                (joined ??= new StringBuilder(first)).Append(xml.Value);
            }
        }

        // Characters that XML cannot hold are stored as _x0001_.
        string text = joined?.ToString() ?? first;
        return text.Contains("_x", StringComparison.Ordinal) ? XmlConvert.DecodeName(text) : text;
    }

    public void Fill(IEnumerable<XmlReader> elements)
    {
        (int row, int column) = (-1, -1);
        foreach (XmlReader xml in elements)
        {
            if (xml.Depth > Limits.Nesting)
            {
                throw new InvalidDataException($"its XML is nested deeper than {Limits.Nesting}");
            }

            if (xml.LocalName == "row" && xml.Depth == 2)
            {
                (row, column) = (xml.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) - 1 : row + 1, -1);
            }
            else if (xml.LocalName == "c")
            {
                column++;
                bool placed = xml.GetAttribute("r") is not { } address || Area.TryParseCell(address, out row, out column);
                if (!placed || (uint)row >= XlsxLimits.Rows || column >= XlsxLimits.Columns || (ReadCell(xml) is not 0 and var code && !grid.TryAdd(row, column, code)))
                {
                    throw new InvalidDataException($"a cell of {grid.Sheet} is out of place");
                }
            }
            else if (xml.LocalName == "mergeCell" && Area.Parse(xml.GetAttribute("ref")) is { } area)
            {
                grid.Merge(area);
            }
        }
    }

    private int ReadCell(XmlReader xml)
    {
        (string? type, string? style, int depth) = (xml.GetAttribute("t"), xml.GetAttribute("s"), xml.Depth);
        (string? value, string? formula) = (null, null);
        for (bool inside = !xml.IsEmptyElement; inside && xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName is "v" or "is")
            {
                value = ReadText(xml);
            }
            else if (xml.NodeType == XmlNodeType.Element && xml.LocalName == "f")
            {
                formula = ReadText(xml);
            }
        }

        if (value is null || (value.Length == 0 && type != "str"))
        {
            string which = formula is null or "" ? "a formula" : $"the formula {Wording.Quote("=" + formula)}";
            return formula is null ? 0 : grid.Store.OfUnusable($"{which} with no stored value");
        }

        return type switch
        {
            "s" => XmlConvert.ToInt32(value) is var index && (uint)index < (uint)sharedTexts.Count ? sharedTexts[index] : throw new InvalidDataException("a text is missing"),
            "str" or "inlineStr" or "d" => grid.Store.OfText(value),
            "b" => grid.Store.OfText(value == "0" ? "FALSE" : "TRUE"),
            "e" => grid.Store.OfUnusable($"the error {value}"),
            _ => StoredNumbers.Code(
                grid.Store, double.Parse(value, NumberStyles.Float, CultureInfo.InvariantCulture), styles.ElementAtOrDefault(XmlConvert.ToInt32(style ?? "0"))),
        };
    }
}
