using System.Runtime.InteropServices;
using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>The container of an xls workbook ([MS-CFB]): named streams, each a chain of sectors that a table links.</summary>
internal static class CompoundFile
{
    private const int EntryBytes = 128;
    private const int TableSectorsInHeader = 109;
    private const int SmallSectorBytes = 64;
    private const int SmallestLargeStream = 4096;

    /// <summary>The bytes of a stream; null if there is none of that name.</summary>
    public static byte[]? Stream(byte[] file, string name)
    {
        int size = 1 << ReadUInt16LittleEndian(file.AsSpan(30));
        ReadOnlyMemory<byte> sectors = file.AsMemory(size);
        int Header(int at) => ReadInt32LittleEndian(file.AsSpan(at));

        List<int> tableSectors = [.. Numbers(file.AsSpan(76, 4 * TableSectorsInHeader))];
        for (int more = Header(68); more >= 0 && tableSectors.Count <= file.Length / size;)
        {
            int[] numbers = Numbers(sectors.Span.Slice(more * size, size));
            tableSectors.AddRange(numbers[..^1]);
            more = numbers[^1];
        }

        int[] table = [.. tableSectors.Where(sector => sector >= 0).Distinct()
            .SelectMany(sector => Numbers(sectors.Span.Slice(sector * size, size)))];
        byte[] directory = Chain(sectors.Span, size, table, Header(48));
        foreach (byte[] entry in directory.Chunk(EntryBytes))
        {
            if (Encoding.Unicode.GetString(entry, 0, 64).Split('\0')[0].Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                (int first, int length) = (ReadInt32LittleEndian(entry.AsSpan(116)), ReadInt32LittleEndian(entry.AsSpan(120)));
                if (length >= SmallestLargeStream)
                {
                    return Chain(sectors.Span, size, table, first);
                }

                // Small streams lie inside the first entry's own, and have their own table.
                byte[] small = Chain(sectors.Span, size, table, ReadInt32LittleEndian(directory.AsSpan(116)));
                return Chain(small, SmallSectorBytes, Numbers(Chain(sectors.Span, size, table, Header(60))), first);
            }
        }

        return null;
    }

    private static int[] Numbers(ReadOnlySpan<byte> bytes) => MemoryMarshal.Cast<byte, int>(bytes).ToArray();

    private static byte[] Chain(ReadOnlySpan<byte> sectors, int size, int[] next, int first)
    {
        var bytes = new MemoryStream();
        for (int sector = first; sector >= 0; sector = next[sector])
        {
            ReadOnlySpan<byte> rest = sectors[(sector * size)..];
            bytes.Write(rest[..Math.Min(size, rest.Length)]);
            if (bytes.Length > sectors.Length || rest.IsEmpty)
            {
                throw new InvalidDataException("a chain of sectors runs in a circle");
            }
        }

        return bytes.ToArray();
    }
}
