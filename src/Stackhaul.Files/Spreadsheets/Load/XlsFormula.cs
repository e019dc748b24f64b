using System.Globalization;
using System.Text;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>
/// Spells a formula of an xls workbook as an xlsx workbook would, so that one parser serves both. It is stored as tokens in postfix
/// order ([MS-XLS] 2.5.198), each operation after its operands, with the user's brackets as tokens of their own.
/// </summary>
/// <param name="sheetOf">The sheet that a link's number stands for; null for another workbook, or several sheets.</param>
/// <param name="names">The defined names, in order.</param>
internal sealed class XlsFormula(Func<int, string?> sheetOf, IReadOnlyList<string> names)
{
    /// <summary>Stands for a formula with a token that is not known here.</summary>
    private const string Unreadable = "";

    private const int LastRow = 0xFFFF;
    private const int LastColumn = 0xFF;

    private static readonly string[] Operators = ["+", "-", "*", "/", "^", "&", "<", "<=", "=", ">=", ">", "<>", " ", ",", ":"];

    /// <summary>Functions by number ([MS-XLS] 2.5.198.17), with the count of arguments where the tokens do not give it.</summary>
    private static readonly Dictionary<int, (string Name, int Arguments)> Functions = new()
    {
        [1] = ("IF", 0),
        [4] = ("SUM", 0),
        [6] = ("MIN", 0),
        [7] = ("MAX", 0),
        [15] = ("SIN", 1),
        [16] = ("COS", 1),
        [17] = ("TAN", 1),
        [18] = ("ATAN", 1),
        [19] = ("PI", 0),
        [20] = ("SQRT", 1),
        [21] = ("EXP", 1),
        [22] = ("LN", 1),
        [24] = ("ABS", 1),
        [25] = ("INT", 1),
        [27] = ("ROUND", 2),
        [29] = ("INDEX", 0),
        [34] = ("TRUE", 0),
        [35] = ("FALSE", 0),
        [38] = ("NOT", 1),
        [39] = ("MOD", 2),
        [63] = ("RAND", 0),
        [64] = ("MATCH", 0),
        [78] = ("OFFSET", 0),
        [83] = ("TRANSPOSE", 1),
        [98] = ("ASIN", 1),
        [99] = ("ACOS", 1),
        [101] = ("HLOOKUP", 0),
        [102] = ("VLOOKUP", 0),
        [148] = ("INDIRECT", 0),
        [165] = ("MMULT", 2),
        [183] = ("PRODUCT", 0),
        [212] = ("ROUNDUP", 2),
        [213] = ("ROUNDDOWN", 2),
        [228] = ("SUMPRODUCT", 0),
        [285] = ("FLOOR", 2),
        [288] = ("CEILING", 2),
        [337] = ("POWER", 2),
        [342] = ("RADIANS", 1),
        [344] = ("SUBTOTAL", 0),
        [345] = ("SUMIF", 0),
        [346] = ("COUNTIF", 2),
    };

    private enum Token
    {
        FirstOperator = 0x03,
        LastOperator = 0x11,
        Plus = 0x12,
        Minus = 0x13,
        Percent = 0x14,
        Brackets = 0x15,
        Missing = 0x16,
        Text = 0x17,
        Attribute = 0x19,
        Error = 0x1C,
        Truth = 0x1D,
        Whole = 0x1E,
        Number = 0x1F,
        Function = 0x21,
        CountedFunction = 0x22,
        Name = 0x23,
        Cell = 0x24,
        Area = 0x25,
        CachedArea = 0x26,
        CachedError = 0x27,
        Uncached = 0x28,
        CachedFunction = 0x29,
        LostCell = 0x2A,
        LostArea = 0x2B,
        OffsetCell = 0x2C,
        OffsetArea = 0x2D,
        LinkedName = 0x39,
        LinkedCell = 0x3A,
        LinkedArea = 0x3B,
        LostLinkedCell = 0x3C,
        LostLinkedArea = 0x3D,
    }

    /// <summary>A string after its length: a flag, then one or two bytes a character.</summary>
    public static string ReadText(BinaryReader bytes, int length) =>
        (bytes.ReadByte() & 1) == 0
            ? Encoding.Latin1.GetString(bytes.ReadBytes(length))
            : Encoding.Unicode.GetString(bytes.ReadBytes(2 * length));

    /// <summary>Spells tokens.</summary>
    /// <param name="tokens">The formula.</param>
    /// <param name="origin">For a shared formula or a name, the cell from which its relative references count.</param>
    public string Spell(byte[] tokens, (int Row, int Column)? origin)
    {
        using var bytes = new BinaryReader(new MemoryStream(tokens));
        var stack = new Stack<string>();
        try
        {
            while (bytes.BaseStream.Position < tokens.Length)
            {
                // A token from 0x20 on comes in three classes, which differ only in how Excel passes its value.
                int code = bytes.ReadByte();
                if (Next((Token)(code < 0x20 ? code : (code & 0x1F) | 0x20), bytes, stack, origin) is { } text)
                {
                    stack.Push(text);
                }
            }

            return stack.Count == 1 ? stack.Pop() : Unreadable;
        }
        catch (Exception fault) when (fault is EndOfStreamException or InvalidOperationException or NotSupportedException)
        {
            return Unreadable;
        }
    }

    private static string? Skip(BinaryReader bytes, int count, string? text = null)
    {
        bytes.BaseStream.Position += count;
        return text;
    }

    private static string Call(string name, int count, Stack<string> stack) =>
        $"{name}({string.Join(',', Enumerable.Range(0, count).Select(_ => stack.Pop()).Reverse())})";

    private static string? Attribute(BinaryReader bytes, Stack<string> stack)
    {
        const int jumpTable = 0x04, sum = 0x10;
        (int kind, int data) = (bytes.ReadByte(), bytes.ReadUInt16());
        return (kind & sum) != 0 ? Call("SUM", 1, stack) : Skip(bytes, (kind & jumpTable) != 0 ? 2 * (data + 1) : 0);
    }

    private static string CountedCall(BinaryReader bytes, Stack<string> stack)
    {
        (int count, int number) = (bytes.ReadByte() & 0x7F, bytes.ReadUInt16());
        return Call(Functions.TryGetValue(number, out var function) ? function.Name : $"FUNCTION.{number}", count, stack);
    }

    /// <summary>The top two bits of the column's field say whether the row and the column are relative.</summary>
    private static string Address(int row, int field, (int Row, int Column)? origin)
    {
        (bool rowMoves, bool columnMoves) = ((field & 0x8000) != 0, (field & 0x4000) != 0);
        int down = (row + (rowMoves ? origin?.Row ?? 0 : 0)) & LastRow;
        int across = (field + (columnMoves ? origin?.Column ?? 0 : 0)) & LastColumn;
        return $"{(columnMoves ? "" : "$")}{Area.Letters(across)}{(rowMoves ? "" : "$")}{down + 1}";
    }

    private static string CellAddress(BinaryReader bytes, (int, int)? origin) => Address(bytes.ReadUInt16(), bytes.ReadUInt16(), origin);

    private static string AreaAddress(BinaryReader bytes, (int, int)? origin)
    {
        (int top, int bottom, int left, int right) = (bytes.ReadUInt16(), bytes.ReadUInt16(), bytes.ReadUInt16(), bytes.ReadUInt16());
        return $"{Address(top, left, origin)}:{Address(bottom, right, origin)}";
    }

    private string Sheet(BinaryReader bytes) =>
        sheetOf(bytes.ReadUInt16()) is { } sheet
            ? $"'{sheet.Replace("'", "''", StringComparison.Ordinal)}'!"
            : throw new NotSupportedException();

    private string Name(int number) => names.ElementAtOrDefault(number - 1) ?? throw new NotSupportedException();

    private string? Next(Token token, BinaryReader bytes, Stack<string> stack, (int, int)? origin) => token switch
    {
        >= Token.FirstOperator and <= Token.LastOperator when stack.Pop() is var right =>
            stack.Pop() + Operators[token - Token.FirstOperator] + right,
        Token.Plus => stack.Pop(),
        Token.Minus => "-" + stack.Pop(),
        Token.Percent => stack.Pop() + "%",
        Token.Brackets => $"({stack.Pop()})",
        Token.Missing => "",
        Token.Text => $"\"{ReadText(bytes, bytes.ReadByte()).Replace("\"", "\"\"", StringComparison.Ordinal)}\"",
        Token.Attribute => Attribute(bytes, stack),
        Token.Error => Skip(bytes, 1, "#N/A"),
        Token.Truth => bytes.ReadByte() == 0 ? "FALSE" : "TRUE",
        Token.Whole => bytes.ReadUInt16().ToString(CultureInfo.InvariantCulture),
        Token.Number => bytes.ReadDouble().ToString(CultureInfo.InvariantCulture),
        Token.Function when Functions.TryGetValue(bytes.ReadUInt16(), out var function) => Call(function.Name, function.Arguments, stack),
        Token.CountedFunction => CountedCall(bytes, stack),
        Token.Name => Name(bytes.ReadInt32()),
        Token.LinkedName => Sheet(bytes) + Name(bytes.ReadInt32()),
        Token.Cell => CellAddress(bytes, null),
        Token.Area => AreaAddress(bytes, null),
        Token.OffsetCell => CellAddress(bytes, origin),
        Token.OffsetArea => AreaAddress(bytes, origin),
        Token.LinkedCell => Sheet(bytes) + CellAddress(bytes, origin),
        Token.LinkedArea => Sheet(bytes) + AreaAddress(bytes, origin),
        Token.CachedArea or Token.CachedError or Token.Uncached => Skip(bytes, 6),
        Token.CachedFunction => Skip(bytes, 2),
        Token.LostCell => Skip(bytes, 4, "#REF!"),
        Token.LostLinkedCell => Skip(bytes, 6, "#REF!"),
        Token.LostArea => Skip(bytes, 8, "#REF!"),
        Token.LostLinkedArea => Skip(bytes, 10, "#REF!"),
        _ => throw new NotSupportedException(),
    };
}
