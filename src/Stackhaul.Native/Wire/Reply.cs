using System.Buffers;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;
using Stackhaul.Files;

namespace Stackhaul.Native.Wire;

/// <summary>
/// What a call returns: two 64-bit byte counts, an array of 64-bit numbers, and a JSON object. In the object, a list of doubles
/// or of positions stands as its start and its end in the array.
/// </summary>
internal sealed class Reply(Utf8JsonWriter json, ArrayBufferWriter<byte> text)
{
    private const int HeaderBytes = 2 * sizeof(long);
    private const int UsualTextBytes = 512;
    private const int MostExactPlaces = 22;
    private const ulong MostExactDigits = 1UL << 53;

    private readonly List<long> numbers = [];

    /// <summary>What the call's handle stands for from here on, if anything.</summary>
    public object? Subject { get; set; }

    public static Reply Of(Action<Reply> write)
    {
        var text = new ArrayBufferWriter<byte>(UsualTextBytes);
        using var json = new Utf8JsonWriter(text);
        var reply = new Reply(json, text);
        json.WriteStartObject();
        write(reply);
        json.WriteEndObject();
        return reply;
    }

    /// <summary>Names the kind of exception that Python is to raise.</summary>
    public static Reply Failure(Exception fault) => Of(reply =>
    {
        (string kind, string message) = fault switch
        {
            InputException or ProblemException or ExchangeException => ("input", fault.Message),
            IOException or UnauthorizedAccessException => ("file", fault.Message),
            OperationCanceledException => ("stopped", ""),
            OutOfMemoryException => ("memory", ""),
            _ => ("defect", $"{fault.GetType().Name}: {fault.Message}"),
        };
        reply.Text("error", kind);
        reply.Text("message", message);
    });

    public void Flag(string key, bool value) => json.WriteBoolean(key, value);

    public void Text(string key, string? value) => json.WriteString(key, value);

    /// <summary>Leaves the member out if there is no figure.</summary>
    public void Number(string key, decimal? value)
    {
        if (value is { } figure)
        {
            json.WriteNumber(key, figure);
        }
    }

    public void Texts(string key, IEnumerable<string?> values)
    {
        json.WriteStartArray(key);
        foreach (string? value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }

    public void Warnings(IReadOnlyList<string> sentences)
    {
        if (sentences.Count > 0)
        {
            Texts("warnings", sentences);
        }
    }

    public void Numbers<T>(string key, IReadOnlyList<T> items, Func<T, decimal> figure) =>
        Positions(key, items, item => BitConverter.DoubleToInt64Bits(Nearest(figure(item))));

    public void Positions<T>(string key, IReadOnlyList<T> items, Func<T, long> position)
    {
        json.WriteStartArray(key);
        json.WriteNumberValue(numbers.Count);
        for (int item = 0; item < items.Count; item++)
        {
            numbers.Add(position(items[item]));
        }

        json.WriteNumberValue(numbers.Count);
        json.WriteEndArray();
    }

    public unsafe byte* CopyOut()
    {
        long numberBytes = (long)numbers.Count * sizeof(long);
        byte* block = (byte*)NativeMemory.Alloc((nuint)(HeaderBytes + numberBytes + text.WrittenCount));
        ((long*)block)[0] = numberBytes;
        ((long*)block)[1] = text.WrittenCount;
        CollectionsMarshal.AsSpan(numbers).CopyTo(new Span<long>(block + HeaderBytes, numbers.Count));
        text.WrittenSpan.CopyTo(new Span<byte>(block + HeaderBytes + numberBytes, text.WrittenCount));
        return block;
    }

    /// <summary>A cast divides the digits by a power of ten, and may miss the nearest double unless both are exact as doubles.</summary>
    public static double Nearest(decimal figure)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(figure, bits);
        bool castIsExact = bits[2] == 0 && (uint)bits[1] < MostExactDigits >> 32 && figure.Scale <= MostExactPlaces;
        return castIsExact ? (double)figure : double.Parse(figure.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}
