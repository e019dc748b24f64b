using System.Text;
using System.Text.Unicode;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Input;

/// <summary>
/// Finds a text file's encoding: its byte order mark, the user's word, UTF-8 if the bytes are valid so, or else Windows-1252.
/// </summary>
internal static class TextEncodings
{
    /// <summary>The encoding that a file's first bytes or the user give; null if neither does.</summary>
    public static Encoding? Declared(ReadOnlySpan<byte> head, ReadOptions options, out int markLength)
    {
        (Encoding? encoding, markLength) = head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ when options.Encoding is { } name => (Named(name), 0),
            [not 0, 0, not 0, 0, ..] => (Encoding.Unicode, 0),
            [0, not 0, 0, not 0, ..] => (Encoding.BigEndianUnicode, 0),
            _ => ((Encoding?)null, 0),
        };
        return encoding;
    }

    /// <summary>Finds a stream's encoding, and leaves the stream at its first character.</summary>
    public static Encoding Detect(Stream stream, ReadOptions options)
    {
        byte[] buffer = new byte[Math.Clamp(stream.Length, 8, 1 << 16)];
        int filled = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        Encoding encoding = Declared(buffer.AsSpan(0, filled), options, out int markLength)
            ?? (IsUtf8(stream, buffer, filled) ? Encoding.UTF8 : Named("windows-1252"));
        stream.Position = markLength;
        return encoding;
    }

    /// <summary>What to tell the user where the encoding is a guess.</summary>
    public static string? Remark(InputFile file, Encoding encoding, ReadOptions options) =>
        encoding.CodePage == 1252 && options.Encoding is null
            ? $"{file.Name} as Windows-1252, since it is not UTF-8 (if names look wrong, give --encoding)"
            : null;

    /// <summary>A whole text file as UTF-8, without a byte order mark.</summary>
    public static (byte[] Text, string? Remark) ReadAsUtf8(InputFile file, ReadOptions options) => file.Read(stream =>
    {
        Encoding encoding = Detect(stream, options);
        byte[] bytes = GC.AllocateUninitializedArray<byte>((int)(stream.Length - stream.Position));
        stream.ReadExactly(bytes);
        return (encoding.CodePage == Encoding.UTF8.CodePage ? bytes : Encoding.Convert(encoding, Encoding.UTF8, bytes), Remark(file, encoding, options));
    });

    private static bool IsUtf8(Stream stream, byte[] buffer, int filled)
    {
        while (filled == buffer.Length)
        {
            // The last character may go on in the next buffer, so it is checked with that one.
            int end = filled - 1;
            while (end > filled - 4 && (buffer[end] & 0xC0) == 0x80)
            {
                end--;
            }

            if (!Utf8.IsValid(buffer.AsSpan(0, end)))
            {
                return false;
            }

            stream.Position -= filled - end;
            filled = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        }

        return Utf8.IsValid(buffer.AsSpan(0, filled));
    }

    private static Encoding Named(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                "--encoding",
                $"{Wording.Quote(name)} is not a known encoding",
                "Name one such as utf-8, utf-16, windows-1250 or shift_jis");
        }
    }
}
