namespace Stackhaul.Files.Input;

internal enum FileFormat
{
    Json,

    /// <summary>See <see cref="Input.JsonArrays"/>.</summary>
    JsonArrays,
    Csv,
    Xlsx,
    Xls,
    Dimacs,
}

/// <summary>
/// Tells a file's format. A workbook is known by its content, as exports are often misnamed; text by its extension and its start.
/// </summary>
internal static class FileFormats
{
    private const int HeadBytes = 4096;

    public static FileFormat Of(InputFile file, ReadOptions options) => file.Read(stream =>
    {
        byte[] buffer = new byte[HeadBytes];
        ReadOnlySpan<byte> head = buffer.AsSpan(0, stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
        if (head is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..])
        {
            return FileFormat.Xlsx;
        }

        if (head is [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return FileFormat.Xls;
        }

        string text = TextEncodings.Declared(head, options, out int mark) is { } encoding
            ? encoding.GetString(head[mark..])
            : System.Text.Encoding.UTF8.GetString(head[mark..]);
        FileFormat format = OfText(file, text.AsSpan().TrimStart(), whole: head.Length < HeadBytes);
        if (format != FileFormat.Json || !ListsAmounts(text))
        {
            return format;
        }

        stream.Position = 0;
        return JsonArrays.Rows(stream) is null ? format : FileFormat.JsonArrays;
    });

    /// <summary>In our own JSON a supply or a demand is one number, and never a list. This look keeps it from being parsed twice.</summary>
    private static bool ListsAmounts(ReadOnlySpan<char> head)
    {
        int key = head.IndexOf("\"demand", StringComparison.OrdinalIgnoreCase) is >= 0 and var demand ? demand
            : head.IndexOf("\"supply\"", StringComparison.OrdinalIgnoreCase);
        return key >= 0 && head[key..].IndexOf(':') is > 0 and var colon && head[(key + colon + 1)..].TrimStart() is ['[' or '{', ..];
    }

    private static FileFormat OfText(InputFile file, ReadOnlySpan<char> head, bool whole)
    {
        if (head.IsEmpty && whole)
        {
            throw new InputException(file.Name, "it is empty", "Give a JSON, CSV or xlsx file with something in it");
        }

        if (ForeignFormats.OfStart(head) is var (fault, cure))
        {
            throw new InputException(file.Name, fault, cure);
        }

        bool opensAsJson = head is ['{', ..] || (head is ['/', '/' or '*', ..] && (head.Contains('{') || !whole))
            || (head is ['[', .. var rest] && rest.TrimStart() is ['{' or '[' or ']', ..]);
        bool mayBeModel = file.Extension is not (".json" or ".jsonc" or ".csv" or ".tsv") && !OpensWithKey(head);
        if (mayBeModel && ForeignFormats.LanguageOf(head) is { } language)
        {
            throw new InputException(
                file.Name,
                $"this is {language}, which cannot be read",
                "Copy the costs into a table, with a column headed Supply and a row headed Demand, and save it as CSV or xlsx");
        }

        return file.Extension switch
        {
            ".json" or ".jsonc" => FileFormat.Json,
            ".csv" or ".tsv" => OpensWithKey(head) ? FileFormat.Json : FileFormat.Csv,
            ".min" or ".dimacs" => FileFormat.Dimacs,
            _ => opensAsJson ? FileFormat.Json : OpensAsDimacs(head) ? FileFormat.Dimacs : FileFormat.Csv,
        };
    }

    private static bool OpensWithKey(ReadOnlySpan<char> head) => head is ['{', .. var inner] && inner.TrimStart() is ['"', ..];

    /// <summary>Whether the first line that is no comment starts with <c>p min</c>, or names another of DIMACS's problems.</summary>
    private static bool OpensAsDimacs(ReadOnlySpan<char> head)
    {
        foreach (ReadOnlySpan<char> line in head.EnumerateLines())
        {
            if (line.Trim() is not ([] or ['c'] or ['c', ' ' or '\t', ..]))
            {
                return line.Trim() is ['p', ' ' or '\t', .. var rest] && rest.TrimStart() is var kind
                    && kind.IndexOfAny(' ', '\t') is > 0 and var end && kind[..end] is "min" or "asn" or "max" or "sp";
            }
        }

        return false;
    }
}
