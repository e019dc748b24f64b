using System.IO.Compression;
using System.Text;
using System.Xml;
using Stackhaul.Files.Input;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>One part's reference to another.</summary>
internal readonly record struct Link(string? Id, string Type, string Part);

/// <summary>The XML parts of an xlsx file, and the links between them.</summary>
internal sealed class XlsxPackage(ZipArchive zip)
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

        return Unescaped(joined?.ToString() ?? first);
    }

    /// <summary>Characters that XML cannot hold are stored as <c>_x0001_</c>.</summary>
    public static string Unescaped(string text) => text.Contains("_x", StringComparison.Ordinal) ? XmlConvert.DecodeName(text) : text;

    public static int Whole(XmlReader xml, string attribute, int absent = 0) =>
        xml.GetAttribute(attribute) is { } text ? XmlConvert.ToInt32(text) : absent;

    public static bool Flag(XmlReader xml, string attribute) => xml.GetAttribute(attribute) is "1" or "true";

    public bool Has(string part) => Entry(part) is not null;

    /// <summary>The reader, at each element of a part in turn. A null part has none.</summary>
    public IEnumerable<XmlReader> Elements(string? part)
    {
        if (part is null)
        {
            yield break;
        }

        using var xml = XmlReader.Create(
            (Entry(part) ?? throw new InvalidDataException($"its part {part} is missing")).Open(),
            new XmlReaderSettings { CloseInput = true, CheckCharacters = false, IgnoreComments = true });
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml.Depth <= Limits.Nesting
                    ? xml
                    : throw new InvalidDataException($"its XML is nested deeper than {Limits.Nesting}");
            }
        }
    }

    /// <summary>The parts that a part refers to.</summary>
    public List<Link> Links(string part)
    {
        string folder = part[..(part.LastIndexOf('/') + 1)];
        string list = $"{folder}_rels/{part[folder.Length..]}.rels";
        List<Link> links = [];
        foreach (XmlReader xml in Elements(Has(list) ? list : null))
        {
            if (xml.GetAttribute("Type") is { } type && xml.GetAttribute("Target") is { } target)
            {
                links.Add(
                    new Link(xml.GetAttribute("Id"), type[(type.LastIndexOf('/') + 1)..], Resolve(folder, target.Replace('\\', '/'))));
            }
        }

        return links;
    }

    /// <summary>A target is a relative address, as in RFC 3986.</summary>
    private static string Resolve(string folder, string target)
    {
        List<string> path = [];
        foreach (string segment in (target.StartsWith('/') ? target : folder + target).Split('/'))
        {
            if (segment == ".." && path.Count > 0)
            {
                path.RemoveAt(path.Count - 1);
            }
            else if (segment is not ("" or "." or ".."))
            {
                path.Add(segment);
            }
        }

        return string.Join('/', path);
    }

    private ZipArchiveEntry? Entry(string part) => zip.GetEntry(part) ?? zip.Entries.FirstOrDefault(entry =>
        Uri.UnescapeDataString(entry.FullName).Replace('\\', '/').Equals(Uri.UnescapeDataString(part), StringComparison.OrdinalIgnoreCase));
}
