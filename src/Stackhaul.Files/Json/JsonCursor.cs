using System.Buffers;
using System.Text;
using System.Text.Json;
using Stackhaul.Files.Input;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Json;

/// <summary>Walks a JSON file token by token, and words its faults by line and column. A copy remembers a place to come back to.</summary>
internal ref struct JsonCursor(string file, byte[] text)
{
    public const string NumberCure = "Write a number, without quotes";

    private const int DigitsOfALong = 18;

    private Utf8JsonReader reader = new(text, new JsonReaderOptions
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.Nesting + 1,
    });

    public JsonTokenType Token => reader.TokenType;

    public int Offset => (int)reader.TokenStartIndex;

    public string Place => PlaceOf(Offset);

    /// <summary>No more objects than this follow.</summary>
    public int MostObjectsLeft => text.AsSpan(Offset).Count((byte)'{');

    /// <summary>The current value, as a message shows it.</summary>
    public string Shown => Token switch
    {
        JsonTokenType.StartObject => "an object",
        JsonTokenType.StartArray => "a list",
        JsonTokenType.String => Quote(Raw),
        _ => Quote(Raw)[1..^1],
    };

    private string Raw => Encoding.UTF8.GetString(reader.ValueSpan);

    public static string PlaceAt(string file, byte[] text, int offset)
    {
        ReadOnlySpan<byte> before = text.AsSpan(0, offset);
        int column = Encoding.UTF8.GetCharCount(before[(before.LastIndexOf((byte)'\n') + 1)..]) + 1;
        return $"{file}, line {before.Count((byte)'\n') + 1}, column {column}";
    }

    public readonly string PlaceOf(int offset) => PlaceAt(file, text, offset);

    /// <summary>False if a key, in its quotes, surely does not follow. Far quicker than walking there.</summary>
    public bool MayComeLater(ReadOnlySpan<byte> key) =>
        text.AsSpan(Offset).IndexOf(key) >= 0 || text.AsSpan(Offset).IndexOf("\\u00"u8) >= 0;

    public InputException Fault(string fault, string cure) => new(Place, fault, cure);

    /// <summary>Moves to the next token. Past the last one, it checks that nothing follows.</summary>
    public void Next()
    {
        try
        {
            reader.Read();
        }
        catch (JsonException fault)
        {
            throw JsonSyntax.Explain(file, text, fault, (int)reader.BytesConsumed);
        }

        if (reader.CurrentDepth >= Limits.Nesting && Token is JsonTokenType.StartArray or JsonTokenType.StartObject)
        {
            throw Fault($"lists and objects are nested deeper than the limit of {Limits.Nesting}", "Check that this is the right file");
        }
    }

    /// <summary>Moves to a list's next item; false at its end.</summary>
    public bool NextItem()
    {
        Next();
        return Token != JsonTokenType.EndArray;
    }

    /// <summary>Moves to the value of an object's next key; false at its end.</summary>
    /// <param name="known">The keys that are wanted; at most 32.</param>
    /// <param name="seen">A bit for each of them that has come so far.</param>
    /// <param name="key">The key.</param>
    /// <param name="allowOthers">Whether any other key may occur too.</param>
    public bool NextKey(string[] known, ref int seen, out string key, bool allowOthers = false)
    {
        Next();
        if (Token == JsonTokenType.EndObject)
        {
            key = "";
            return false;
        }

        int index = IndexOfKey(known);
        key = index >= 0 ? known[index] : Text("a key");
        if (index < 0 && !allowOthers)
        {
            throw Fault($"the key {Quote(key)} is unknown", WithSuggestion($"The keys here are {string.Join(", ", known)}", key, known));
        }

        int bit = index < 0 ? 0 : 1 << index;
        seen = (seen & bit) == 0 ? seen | bit : throw Fault($"the key {Quote(key)} is given twice", "Keep one");
        Next();
        return true;
    }

    /// <summary>Moves to the last token of the current value.</summary>
    public void Skip()
    {
        if (Token is JsonTokenType.StartArray or JsonTokenType.StartObject)
        {
            int depth = reader.CurrentDepth;
            do
            {
                Next();
            }
            while (reader.CurrentDepth > depth);
        }
    }

    /// <summary>The length of the list that starts here.</summary>
    public readonly int CountItems()
    {
        JsonCursor ahead = this;
        int count = 0;
        for (; ahead.NextItem(); count++)
        {
            ahead.Skip();
        }

        return count;
    }

    public void Expect(JsonTokenType token, string what, string cure)
    {
        if (Token != token)
        {
            throw Fault($"{what} is {Shown}, not {(token == JsonTokenType.StartArray ? "a list" : "an object")}", cure);
        }
    }

    /// <summary>A string, or a number as it is spelt, since places are often numbered.</summary>
    public string Text(string what)
    {
        try
        {
            return Token switch
            {
                JsonTokenType.String or JsonTokenType.PropertyName => reader.GetString()!,
                JsonTokenType.Number => Raw,
                _ => throw Fault($"{what} is {Shown}, which is not text", "Write it in double quotes"),
            };
        }
        catch (InvalidOperationException)
        {
            throw Fault($"{what} is {Quote(Raw)}, which is not valid Unicode", "Type it again, and save the file as UTF-8");
        }
    }

    /// <summary>The same in a buffer, where that saves making a string.</summary>
    public ReadOnlySpan<char> Text(string what, char[] buffer) =>
        Token == JsonTokenType.String && !reader.ValueIsEscaped && Ascii.ToUtf16(reader.ValueSpan, buffer, out int length) == OperationStatus.Done
            ? buffer.AsSpan(0, length)
            : Text(what);

    /// <summary>The quick way to the most common figure: a few digits and nothing else.</summary>
    public bool TrySmallWhole(out long value)
    {
        value = 0;
        ReadOnlySpan<byte> digits = reader.ValueSpan;
        if (Token != JsonTokenType.Number || digits.Length > DigitsOfALong)
        {
            return false;
        }

        foreach (byte digit in digits)
        {
            if (!char.IsAsciiDigit((char)digit))
            {
                return false;
            }

            value = (value * 10) + (digit - '0');
        }

        return true;
    }

    public bool TryNumber(out decimal value)
    {
        value = 0;
        return Token == JsonTokenType.Number && ExactNumber.TryParse(reader.ValueSpan, out value);
    }

    public decimal Number(string what) => TryNumber(out decimal value) ? value : throw NotANumber(what, NumberCure);

    public bool TryRoundedNumber(out decimal value)
    {
        value = 0;
        return Token == JsonTokenType.Number && ExactNumber.TryRound(reader.ValueSpan, out value);
    }

    public InputException NotANumber(string what, string cure) => Token == JsonTokenType.Number
        ? Fault($"{what} is {Shown}, {ExactNumber.TooLong}", ExactNumber.TooLongCure)
        : Fault($"{what} is {Shown}, which is not a number", cure);

    private int IndexOfKey(string[] known)
    {
        for (int index = 0; index < known.Length; index++)
        {
            if (Ascii.Equals(reader.ValueSpan, known[index]))
            {
                return index;
            }
        }

        return reader.ValueIsEscaped ? Array.IndexOf(known, Text("a key")) : -1;
    }
}
