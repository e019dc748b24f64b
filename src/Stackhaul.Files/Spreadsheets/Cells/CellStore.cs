// A cell is one int, its code, so that a large table takes four bytes a lane and no object:
//   0                  empty
//   1 to 2^30 - 1      the whole number code - 1, spelt in the plainest way
//   2^30 and up        an entry, shared by all cells with the same text
//   negative           the complement of an offset into the spill: numbers' bytes, once too many different ones have come
using System.Globalization;
using System.Text;
using Stackhaul.Files.Input;

namespace Stackhaul.Files.Spreadsheets.Cells;

internal enum CellKind : byte
{
    Empty,
    Number,

    /// <summary>h:mm.</summary>
    Clock,

    /// <summary>A mark that closes a lane.</summary>
    Closed,

    /// <summary>An error value, a date, or a formula with no stored value. Its text says which.</summary>
    Unusable,
    Text,
}

/// <summary>
/// Turns cells' contents into codes and back. Every cell keeps its spelling, since a number may turn out to be a name.
/// </summary>
internal sealed class CellStore
{
    private const int FirstEntry = 1 << 30;
    private const int MostEntriesForNumbers = 1 << 16;
    private const int SpillChunk = 1 << 17;

    private readonly List<Entry> entries = [];
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> codes =
        new Dictionary<string, int>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly List<byte[]> spill = [];
    private int spillUsed = SpillChunk;

    public static bool IsWhole(int code) => code is > 0 and < FirstEntry;

    public static int WholeOf(int code) => code - 1;

    /// <summary>The code of a cell that was typed, or stored as text.</summary>
    public int OfText(ReadOnlySpan<char> text)
    {
        text = CellText.Trimmed(text);
        int code = 0;
        if (text.IsEmpty || TryWhole(text, out code) || codes.TryGetValue(text, out code))
        {
            return code;
        }

        Spelling spelling = NumberText.Classify(text);
        if (spelling != Spelling.NotANumber && entries.Count >= MostEntriesForNumbers)
        {
            return Spill(text, spelling);
        }

        string kept = text.ToString();
        CellKind kind = spelling != Spelling.NotANumber ? CellKind.Number
            : CellText.ClosesLane(kept) ? CellKind.Closed
            : ExactNumber.TryParseClock(kept, out _) ? CellKind.Clock
            : CellKind.Text;
        return codes.Dictionary[kept] = Add(new Entry(kept, kind, spelling));
    }

    /// <summary>The code of a number that a workbook stores, at the 15 digits that Excel shows.</summary>
    public int OfNumber(double number)
    {
        Span<char> text = stackalloc char[32];
        number.TryFormat(text, out int length, "G15", CultureInfo.InvariantCulture);
        return !double.IsFinite(number) ? OfUnusable("not a finite number")
            : TryWhole(text[..length], out int code) ? code
            : Spill(text[..length], Spelling.Plain);
    }

    public int OfUnusable(string description) => Add(new Entry(description, CellKind.Unusable, Spelling.NotANumber));

    public CellKind KindOf(int code) =>
        code == 0 ? CellKind.Empty : code < FirstEntry ? CellKind.Number : entries[code - FirstEntry].Kind;

    public Word WordOf(int code) => code < FirstEntry ? Word.None : entries[code - FirstEntry].Word;

    public Part PartsOf(int code) => code < FirstEntry ? Part.None : entries[code - FirstEntry].Parts;

    /// <summary>
    /// From now on, takes text that only mentions the supply, or the demand, for its heading. False if there is none.
    /// </summary>
    public bool Loosen(Word side)
    {
        List<Entry> loose = entries.FindAll(
            entry => entry is { Kind: CellKind.Text, Word: Word.None, Text: not ['\'', ..] } && Vocabulary.Loosely(entry.Text) == side);
        loose.ForEach(entry => entry.Word = side);
        return loose.Count > 0;
    }

    public Spelling SpellingOf(int code) => code switch
    {
        0 => Spelling.NotANumber,
        < 0 => (Spelling)spill[~code / SpillChunk][~code % SpillChunk],
        < FirstEntry => Spelling.Plain,
        _ => entries[code - FirstEntry].Spelling,
    };

    public string TextOf(int code) => code switch
    {
        0 => "",
        < 0 => Encoding.UTF8.GetString(Spilt(code)),
        < FirstEntry => WholeOf(code).ToString(CultureInfo.InvariantCulture),
        _ => entries[code - FirstEntry].Text,
    };

    /// <summary>A number's value under a decimal mark, without making a string of it. False if it has too many digits.</summary>
    public bool TryValueOf(int code, char mark, out decimal value)
    {
        value = WholeOf(code);
        return IsWhole(code) || NumberText.TryParse(NumberOf(code, stackalloc char[NumberText.Longest]), mark, out value);
    }

    /// <summary>The text of a number that is not whole, without making a string of it.</summary>
    public ReadOnlySpan<char> NumberOf(int code, Span<char> room) =>
        code < 0 ? room[..Encoding.UTF8.GetChars(Spilt(code), room)] : entries[code - FirstEntry].Text;

    private static bool TryWhole(ReadOnlySpan<char> text, out int code)
    {
        code = 0;
        if (text.Length > 9 || (text.Length > 1 && text[0] == '0'))
        {
            return false;
        }

        foreach (char digit in text)
        {
            if (!char.IsAsciiDigit(digit))
            {
                return false;
            }

            code = (code * 10) + (digit - '0');
        }

        code++;
        return true;
    }

    private int Add(Entry entry)
    {
        entries.Add(entry);
        return FirstEntry + entries.Count - 1;
    }

    private int Spill(ReadOnlySpan<char> text, Spelling spelling)
    {
        if (spillUsed + 2 + (3 * text.Length) > SpillChunk)
        {
            if (spill.Count == int.MaxValue / SpillChunk)
            {
                throw new IOException("Its numbers fill more than 2 GiB.");
            }

            spill.Add(new byte[SpillChunk]);
            spillUsed = 0;
        }

        Span<byte> room = spill[^1].AsSpan(spillUsed);
        int code = ~(((spill.Count - 1) * SpillChunk) + spillUsed);
        (room[0], room[1]) = ((byte)spelling, (byte)Encoding.UTF8.GetBytes(text, room[2..]));
        spillUsed += 2 + room[1];
        return code;
    }

    private ReadOnlySpan<byte> Spilt(int code)
    {
        ReadOnlySpan<byte> stored = spill[~code / SpillChunk].AsSpan(~code % SpillChunk);
        return stored.Slice(2, stored[1]);
    }

    private sealed class Entry(string text, CellKind kind, Spelling spelling)
    {
        private Word? word;
        private Part? parts;

        public string Text => text;

        public CellKind Kind => kind;

        public Spelling Spelling => spelling;

        public Part Parts => parts ??= kind == CellKind.Text ? Vocabulary.PartsIn(text) : Part.None;

        public Word Word
        {
            get => word ??= kind is not (CellKind.Text or CellKind.Closed) || text[0] == '\'' ? Word.None
                : CellText.IsSign(text) ? Word.Sign
                : Vocabulary.InLayout(text);
            set => word = value;
        }
    }
}
