namespace Stackhaul.Files.Input;

/// <summary>Knows the formats that people mistake for ours, so that a refusal can name the real cause.</summary>
internal static class ForeignFormats
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
    private const string Resave = "Open it in a spreadsheet and save it as xlsx or CSV";
    private const string CopyTables = "Copy its tables into a spreadsheet, and save that as xlsx or CSV";

    /// <summary>The fault and the cure for a zip archive that is no xlsx workbook.</summary>
    /// <param name="has">Whether the archive has a part.</param>
    /// <param name="main">The part that would list a workbook's sheets.</param>
    public static (string Fault, string Cure)? OfArchive(Func<string, bool> has, string main) =>
        has("xl/workbook.bin") ? ("this is a binary workbook (xlsb), which cannot be read", Resave)
        : has("content.xml") ? ("this is an OpenDocument file (ODS), which cannot be read", Resave)
        : has("Index/Document.iwa") ? ("this is a file of Apple's Numbers, which cannot be read", "Export it to Excel or CSV")
        : has("word/document.xml") ? ("this is a Word document, and not a workbook", CopyTables)
        : !has(main) ? ("this is a zip archive, but not an xlsx workbook", "Unpack it, and give the xlsx or CSV files in it")
        : null;

    /// <summary>The fault and the cure for a file that its first characters give away, whatever its extension.</summary>
    public static (string Fault, string Cure)? OfStart(ReadOnlySpan<char> head)
    {
        // A name may hold a NUL, but no file of text starts with many.
        bool isBinary = head.Count('\0') > Math.Max(8, head.Length / 20);
        bool isHtml = head.StartsWith("<!DOCTYPE", AnyCase) || head.StartsWith("<html", AnyCase) || head.StartsWith("<table", AnyCase);
        return head.StartsWith("%PDF") ? ("this is a PDF document, and not JSON, CSV or an Excel workbook", CopyTables)
            : isHtml ? ("this is a web page, and not JSON, CSV or an Excel workbook", Resave)
            : head.StartsWith("<?xml") ? ("this is XML, and not JSON, CSV or an Excel workbook", Resave)
            : isBinary ? ("this is not JSON, CSV or an Excel workbook", "Save it in one of those formats")
            : null;
    }

    /// <summary>The modelling language that a text is in, as words that can follow "this is"; null if none.</summary>
    public static string? LanguageOf(ReadOnlySpan<char> head)
    {
        foreach (ReadOnlySpan<char> spaced in head.EnumerateLines())
        {
            ReadOnlySpan<char> line = spaced.Trim();
            ReadOnlySpan<char> word = line[..(line.IndexOfAny(" \t:") is >= 0 and var end ? end : line.Length)];
            string? language = word switch
            {
                "param" or "set" when head.Contains(":=", AnyCase) || line.EndsWith(';') => "an AMPL or GMPL model or data file",
                "dvar" or "{string}" => "an OPL model or data file",
                "ROWS" when head.Contains("COLUMNS", StringComparison.Ordinal) || head.StartsWith("NAME") => "a model in the MPS format",
                _ when line.Equals("Subject To", AnyCase) => "a model in the LP format",
                _ when line.Equals("SETS:", AnyCase) || line.Equals("ENDSETS", AnyCase) => "a LINGO model",
                _ when line.StartsWith("$title", AnyCase) || (line.Equals("Sets", AnyCase) && head.Contains('/')) => "a GAMS model",
                _ when AssignsList(line) && head.Contains(';') => "an OPL or MiniZinc data file",
                _ => null,
            };
            if (language is not null)
            {
                return language;
            }
        }

        return null;
    }

    /// <summary>Such as <c>supply = [70, 55];</c> or <c>Cities = {"Leeds"};</c>.</summary>
    private static bool AssignsList(ReadOnlySpan<char> line) =>
        line.IndexOf('=') is > 0 and var sign && char.IsLetter(line[0]) && !line[..sign].Trim().ContainsAny(" \t,;")
        && line[(sign + 1)..].TrimStart() is ['[' or '{', ..] or ['#', '[', ..];
}
