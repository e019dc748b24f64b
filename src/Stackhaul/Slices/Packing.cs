using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Stackhaul.CostFollower;
using Stackhaul.Scaling;
using Stackhaul.Search;

namespace Stackhaul.Slices;

/// <summary>Plans and open nodes as bytes. Small numbers take one byte, and paths share their beginnings, as in the queue.</summary>
internal static class Packing
{
    public static byte[] PackFlows(Flow[] flows) => Pack(writer => WriteAll(writer, flows, flow => WritePlain(writer, flow)));

    public static Flow[] UnpackFlows(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        return [.. ReadAll(reader, () => ReadPlain<Flow>(reader))];
    }

    /// <summary>
    /// First each decision with the number of the one before it, counting from 1; then each node's last one and its bound.
    /// </summary>
    public static byte[] PackNodes<TDecision>(OpenPath<TDecision>[] nodes, Int128 leastBound)
        where TDecision : struct
    {
        var links = new OrderedDictionary<(int Before, TDecision Decision), int>();
        int Extend(int before, TDecision decision) =>
            links.TryAdd((before, decision), links.Count + 1) ? links.Count : links[(before, decision)];
        (int Last, Int128 Bound)[] ends = Array.ConvertAll(nodes, node => (node.Decisions.Aggregate(0, Extend), node.Bound));
        return Pack(writer =>
        {
            WriteAll(writer, links.Keys, link =>
            {
                writer.Write7BitEncodedInt(link.Before);
                WriteDecision(writer, link.Decision);
            });
            WriteAll(writer, ends, end =>
            {
                writer.Write7BitEncodedInt(end.Last);
                WriteNumber(writer, (BigInteger)end.Bound - leastBound);
            });
        });
    }

    public static List<OpenPath<TDecision>> UnpackNodes<TDecision>(byte[] bytes, Int128 leastBound)
        where TDecision : struct
    {
        if (bytes.Length == 0)
        {
            return [];
        }

        using var reader = new BinaryReader(new MemoryStream(bytes));
        List<(int Before, TDecision Decision)> links =
            ReadAll(reader, () => (reader.Read7BitEncodedInt(), ReadDecision<TDecision>(reader)));
        return ReadAll(
            reader, () => new OpenPath<TDecision>(PathTo(reader.Read7BitEncodedInt()), (Int128)(leastBound + ReadNumber(reader))));

        TDecision[] PathTo(int last)
        {
            var path = new Stack<TDecision>();
            for (int link = last; link > 0; link = links[link - 1].Before)
            {
                path.Push(links[link - 1].Decision);
            }

            return [.. path];
        }
    }

    private static byte[] Pack(Action<BinaryWriter> write)
    {
        var bytes = new MemoryStream();
        using (var writer = new BinaryWriter(bytes))
        {
            write(writer);
        }

        return bytes.ToArray();
    }

    private static void WriteAll<T>(BinaryWriter writer, IReadOnlyCollection<T> items, Action<T> write)
    {
        writer.Write7BitEncodedInt(items.Count);
        foreach (T item in items)
        {
            write(item);
        }
    }

    private static List<T> ReadAll<T>(BinaryReader reader, Func<T> read) =>
        [.. Enumerable.Range(0, reader.Read7BitEncodedInt()).Select(_ => read())];

    // Only a price of any size is more than plain bits.
    private static void WriteDecision<TDecision>(BinaryWriter writer, TDecision decision)
        where TDecision : struct
    {
        if (decision is PriceDecision<BigInteger> wide)
        {
            WritePlain(writer, new PriceDecision<int>(wide.Choice, wide.Carrier, wide.Place, wide.Other));
            WriteNumber(writer, wide.Most);
        }
        else
        {
            WritePlain(writer, decision);
        }
    }

    private static TDecision ReadDecision<TDecision>(BinaryReader reader)
        where TDecision : struct
    {
        if (typeof(TDecision) != typeof(PriceDecision<BigInteger>))
        {
            return ReadPlain<TDecision>(reader);
        }

        PriceDecision<int> narrow = ReadPlain<PriceDecision<int>>(reader);
        return (TDecision)(object)new PriceDecision<BigInteger>(
            narrow.Choice, narrow.Carrier, narrow.Place, narrow.Other, ReadNumber(reader));
    }

    /// <summary>
    /// A value without references, word by word. The sign goes to the lowest bit, so that small negative words are short too.
    /// </summary>
    private static void WritePlain<T>(BinaryWriter writer, T value)
        where T : struct
    {
        foreach (int word in WordsOf(ref value))
        {
            writer.Write7BitEncodedInt((word << 1) ^ (word >> 31));
        }
    }

    private static T ReadPlain<T>(BinaryReader reader)
        where T : struct
    {
        T value = default;
        foreach (ref int word in WordsOf(ref value))
        {
            int folded = reader.Read7BitEncodedInt();
            word = (folded >>> 1) ^ -(folded & 1);
        }

        return value;
    }

    private static Span<int> WordsOf<T>(ref T value)
        where T : struct => Unsafe.SizeOf<T>() % sizeof(int) == 0
        ? MemoryMarshal.Cast<T, int>(MemoryMarshal.CreateSpan(ref value, 1))
        : throw new NotSupportedException($"{typeof(T).Name} is no whole number of words.");

    private static void WriteNumber(BinaryWriter writer, BigInteger number)
    {
        writer.Write7BitEncodedInt(number.GetByteCount());
        writer.Write(number.ToByteArray());
    }

    private static BigInteger ReadNumber(BinaryReader reader) => new(reader.ReadBytes(reader.Read7BitEncodedInt()));
}
