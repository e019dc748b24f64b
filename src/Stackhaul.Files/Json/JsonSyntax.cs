using System.Buffers;
using System.Text;
using System.Text.Json;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Json;

/// <summary>Rewords the parser's complaints for someone who typed the file, quoting what stands at the place.</summary>
internal static class JsonSyntax
{
    private const int LongestExcerpt = 30;

    private static readonly SearchValues<byte> Delimiters = SearchValues.Create(",:[]{} \t\r\n"u8);

    public static InputException Explain(string file, byte[] text, JsonException fault, int consumed)
    {
        int offset = 0;
        for (long line = 0; line < fault.LineNumber; line++)
        {
            offset += text.AsSpan(offset).IndexOf((byte)'\n') + 1;
        }

        offset = (int)Math.Min(text.Length, offset + (fault.BytePositionInLine ?? 0));
        if (text.AsSpan(offset).Trim(" \t\r\n"u8) is [] or [(byte)','])
        {
            return new InputException(
                JsonCursor.PlaceAt(file, text, offset),
                "the JSON ends too soon",
                "Close every quote, [ and {, or check that the file was copied whole");
        }

        // The parser stops inside a word such as -Infinity or nan; show all of it.
        while (offset > consumed && !Delimiters.Contains(text[offset - 1]))
        {
            offset--;
        }

        ReadOnlySpan<byte> rest = text.AsSpan(offset, Math.Min(LongestExcerpt, text.Length - offset));
        int length = rest.IndexOfAny(Delimiters);
        string word = Encoding.UTF8.GetString(length < 0 ? rest : rest[..Math.Max(length, 1)]);
        string place = JsonCursor.PlaceAt(file, text, offset);
        return word.TrimStart('-', '+').ToUpperInvariant() is "NAN" or "INF" or "INFINITY" or "NONE"
            ? new InputException(place, $"{word} is not a number", "Write a finite number, or null to close a lane")
            : new InputException(
                place,
                $"the JSON is broken at {(word[0] == '"' ? word : Wording.Quote(word))}",
                "Look here and just before for a missing comma, colon or bracket; keys and text take double quotes, and numbers look like 0.5");
    }
}
