using System.Buffers;
using Stackhaul.Files.Input;

namespace Stackhaul.Files.Spreadsheets.Cells;

/// <summary>What a number's own spelling says about its decimal mark.</summary>
internal enum Spelling : byte
{
    NotANumber,

    /// <summary>It has no point or comma, or a workbook stores it as a number.</summary>
    Plain,
    Point,
    Comma,

    /// <summary>1,200 or 1.200: only the rest of the file can tell.</summary>
    Either,
}

/// <summary>
/// Reads numbers as people write them: <c>$3,000.00</c>, <c>4,50 €</c>, <c>1 200</c>, <c>(5)</c>, <c>2e3</c>, <c>27 t</c>.
/// </summary>
internal static class NumberText
{
    public const int Longest = 80;

    private static readonly SearchValues<char> Digits = SearchValues.Create("0123456789");

    public static Spelling Classify(ReadOnlySpan<char> text)
    {
        if (text.Length > Longest || !text.ContainsAny(Digits) || new Written(text) is not { IsSound: true } number)
        {
            return Spelling.NotANumber;
        }

        bool point = IsWellFormed(number.Body, '.', mayGroup: number.Exponent.IsEmpty);
        bool comma = IsWellFormed(number.Body, ',', mayGroup: number.Exponent.IsEmpty);
        return point && comma ? (number.Body.ContainsAny('.', ',') ? Spelling.Either : Spelling.Plain)
            : point ? Spelling.Point
            : comma ? Spelling.Comma
            : Spelling.NotANumber;
    }

    /// <summary>The value of a number that is well formed under this decimal mark. False if it has too many digits.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, char mark, out decimal value)
    {
        Span<byte> plain = stackalloc byte[Longest + 2];
        return ExactNumber.TryParse(plain[..Simplify(text, mark, plain)], out value);
    }

    /// <summary>A well-formed number with nothing but a sign, digits, a point and an exponent.</summary>
    public static string Simplified(ReadOnlySpan<char> text, char mark)
    {
        Span<byte> plain = stackalloc byte[Longest + 2];
        return System.Text.Encoding.ASCII.GetString(plain[..Simplify(text, mark, plain)]);
    }

    private static int Simplify(ReadOnlySpan<char> text, char mark, Span<byte> plain)
    {
        var number = new Written(text);
        plain[0] = (byte)'-';
        int length = number.IsNegative ? 1 : 0;
        foreach (char letter in number.Body)
        {
            plain[length] = letter == mark ? (byte)'.' : (byte)letter;
            length += letter == mark || char.IsAsciiDigit(letter) ? 1 : 0;
        }

        foreach (char letter in number.Exponent)
        {
            plain[length++] = (byte)letter;
        }

        return length;
    }

    private static bool AreDigits(ReadOnlySpan<char> text) => !text.ContainsAnyExcept(Digits);

    private static bool IsWellFormed(ReadOnlySpan<char> body, char mark, bool mayGroup)
    {
        int at = body.IndexOf(mark);
        ReadOnlySpan<char> whole = at < 0 ? body : body[..at];
        ReadOnlySpan<char> fraction = at < 0 ? [] : body[(at + 1)..];
        if (!AreDigits(fraction) || whole.Length + fraction.Length == 0 || (mark == ',' && at >= 0 && fraction.IsEmpty))
        {
            return false;
        }

        int first = whole.IndexOfAnyExcept(Digits);
        return first < 0 || (mayGroup && first is >= 1 and <= 3 && whole[0] != '0' && IsGrouped(whole[first..]));
    }

    /// <summary>
    /// Whether this is a thousands mark and three digits, again and again; or two at a time before the last three, as in India.
    /// </summary>
    private static bool IsGrouped(ReadOnlySpan<char> groups)
    {
        char mark = groups[0];
        int step = mark == ',' && groups.Length > 4 && groups[3] == mark ? 3 : 4;
        while (groups.Length > 4 && groups[0] == mark && AreDigits(groups[1..step]))
        {
            groups = groups[step..];
        }

        return mark is '.' or ',' or ' ' or '\u00a0' or '\u202f' or '\u2009' or '\'' or '’'
            && groups.Length == 4 && groups[0] == mark && AreDigits(groups[1..]);
    }

    /// <summary>A number taken apart into its sign, its currency, its digits and marks, its exponent and its unit.</summary>
    public readonly ref struct Written
    {
        public Written(ReadOnlySpan<char> text)
        {
            Unit = text is [.., var last] && !char.IsAsciiDigit(last) ? Units.TakeUnit(ref text) : null;
            Currency = Units.TakeCurrency(ref text);
            IsNegative = text is ['-' or '−' or '–', ..] or ['(', .., ')'];
            if (IsNegative || text is ['+', ..])
            {
                text = text[0] == '(' ? text[1..^1] : text[1..];
                Currency = Currency.IsEmpty ? Units.TakeCurrency(ref text) : Currency;
            }

            int end = text.IndexOfAny('e', 'E') is > 0 and var at ? at : text.Length;
            Body = text[..end];
            Exponent = text[end..];
            ReadOnlySpan<char> power = Exponent is [_, '+' or '-', ..] ? Exponent[2..] : Exponent.IsEmpty ? [] : Exponent[1..];
            IsSound = !Body.IsEmpty && (Exponent.IsEmpty || (!power.IsEmpty && AreDigits(power)));
        }

        public bool IsNegative { get; }

        public ReadOnlySpan<char> Currency { get; }

        public ReadOnlySpan<char> Body { get; }

        public ReadOnlySpan<char> Exponent { get; }

        public string? Unit { get; }

        /// <summary>Whether all but the body is well formed.</summary>
        public bool IsSound { get; }
    }
}
