using System.Text;
using System.Text.Json;
using Stackhaul.Files.Input;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Json;

/// <summary>Walks a JSON file token by token, and words its faults by line and column. A copy remembers a place to come back to.</summary>
internal ref struct JsonCursor(string file, byte[] text)
{
    private Utf8JsonReader reader = new(text, new JsonReaderOptions
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.Nesting + 1,
    });

    public JsonTokenType Token => reader.TokenType;

    public int Offset => (int)reader.TokenStartIndex;

    public string Place => PlaceAt(file, text, Offset);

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
    /// <param name="seen">The keys so far, to which this one is added.</param>
    /// <param name="known">The keys that may occur; null for any.</param>
    /// <param name="key">The key.</param>
    public bool NextKey(HashSet<string> seen, string[]? known, out string key)
    {
        Next();
        key = Token == JsonTokenType.PropertyName ? Text("a key") : "";
        if (Token == JsonTokenType.EndObject)
        {
            return false;
        }

        if (known is not null && Array.IndexOf(known, key) < 0)
        {
            throw Fault($"the key {Quote(key)} is unknown", WithSuggestion($"The keys here are {string.Join(", ", known)}", key, known));
        }

        if (!seen.Add(key))
        {
            throw Fault($"the key {Quote(key)} is given twice", "Keep one");
        }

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

    /// <summary>The quick way to the most common figure: a few digits and nothing else.</summary>
    public bool TrySmallWhole(out long value)
    {
        value = 0;
        ReadOnlySpan<byte> digits = reader.ValueSpan;
        if (Token != JsonTokenType.Number || digits.Length > 18)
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

    public decimal Number(string what) => TryNumber(out decimal value) ? value : throw NotANumber(what, "Write a number, without quotes");

    public InputException NotANumber(string what, string cure) => Token == JsonTokenType.Number
        ? Fault($"{what} is {Shown}, {ExactNumber.TooLong}", ExactNumber.TooLongCure)
        : Fault($"{what} is {Shown}, which is not a number", cure);
}
