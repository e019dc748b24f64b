using System.Globalization;
using System.Text;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Json;

/// <summary>
/// Writes JSON for people and programs alike: a member a line, but a shipment or a formula on one line.
/// Utf8JsonWriter cannot mix the two, and starting its escaping tables takes longer than a small solve.
/// </summary>
internal sealed class JsonLayout(Stream stream) : IDisposable
{
    private readonly StreamWriter text = new(stream, new UTF8Encoding(false), 1 << 14, leaveOpen: true);
    private int depth;

    // The depth of the outermost open container that stays on one line, or 0.
    private int inlineFrom;
    private bool empty = true;

    /// <summary>Opens an object: as a member with a <paramref name="key"/>, or else as an item or the whole document.</summary>
    public void StartObject(string? key = null, bool inline = false) => Open(key, '{', inline);

    public void EndObject() => Close('}');

    public void StartArray(string? key = null, bool inline = false) => Open(key, '[', inline);

    public void EndArray() => Close(']');

    public void Number(string? key, decimal? value) => Literal(key, value is { } number ? Plain.Number(number) : "null");

    public void Boolean(string? key, bool value) => Literal(key, value ? "true" : "false");

    /// <summary>An array of numbers, on one line.</summary>
    public void Numbers(string? key, IReadOnlyList<decimal> values)
    {
        StartArray(key, inline: true);
        for (int index = 0; index < values.Count; index++)
        {
            Number(null, values[index]);
        }

        EndArray();
    }

    public void Text(string? key, string? value)
    {
        if (value is null)
        {
            Literal(key, "null");
            return;
        }

        Begin(key);
        Quote(value);
    }

    public void Dispose() => text.Dispose();

    private void Literal(string? key, string value)
    {
        Begin(key);
        text.Write(value);
    }

    private void Open(string? key, char bracket, bool inline)
    {
        Begin(key);
        text.Write(bracket);
        depth++;
        inlineFrom = inline && inlineFrom == 0 ? depth : inlineFrom;
        empty = true;
    }

    private void Close(char bracket)
    {
        depth--;
        if (inlineFrom == 0 && !empty)
        {
            NewLine();
        }

        text.Write(bracket);
        inlineFrom = inlineFrom > depth ? 0 : inlineFrom;
        empty = false;
        if (depth == 0)
        {
            NewLine();
        }
    }

    private void Begin(string? key)
    {
        text.Write(empty ? "" : inlineFrom > 0 ? ", " : ",");
        empty = false;
        if (inlineFrom == 0 && depth > 0)
        {
            NewLine();
        }

        if (key is not null)
        {
            Quote(key);
            text.Write(": ");
        }
    }

    private void NewLine()
    {
        text.Write('\n');
        for (int level = 0; level < depth; level++)
        {
            text.Write("  ");
        }
    }

    private void Quote(string value)
    {
        text.Write('"');
        foreach (char letter in value)
        {
            if (letter is '"' or '\\')
            {
                text.Write('\\');
                text.Write(letter);
            }
            else if (Wording.Steers(letter))
            {
                // JSON allows most of these as they are, but it often lands in a terminal.
                text.Write("\\u" + ((int)letter).ToString("x4", CultureInfo.InvariantCulture));
            }
            else
            {
                text.Write(letter);
            }
        }

        text.Write('"');
    }
}
