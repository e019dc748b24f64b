using System.Buffers;
using System.Globalization;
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

/// <summary>Reads numbers as people write them: <c>$3,000.00</c>, <c>4,50 €</c>, <c>1 200</c>, <c>(5)</c>, <c>2e3</c>.</summary>
internal static class NumberText
{
    public const int Longest = 80;

    private static readonly SearchValues<char> Digits = SearchValues.Create("0123456789");
    private static readonly string[] CurrencyCodes = ["EUR", "USD", "GBP", "CHF", "US$", "R$"];

    public static Spelling Classify(ReadOnlySpan<char> text)
    {
        if (text.Length > Longest || !TrySplit(text, out _, out ReadOnlySpan<char> body, out ReadOnlySpan<char> exponent))
        {
            return Spelling.NotANumber;
        }

        bool point = IsWellFormed(body, '.', exponent.IsEmpty);
        bool comma = IsWellFormed(body, ',', exponent.IsEmpty);
        return point && comma ? (body.ContainsAny('.', ',') ? Spelling.Either : Spelling.Plain)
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
        TrySplit(text, out bool negative, out ReadOnlySpan<char> body, out ReadOnlySpan<char> exponent);
        plain[0] = (byte)'-';
        int length = negative ? 1 : 0;
        foreach (char letter in body)
        {
            plain[length] = letter == mark ? (byte)'.' : (byte)letter;
            length += letter == mark || char.IsAsciiDigit(letter) ? 1 : 0;
        }

        foreach (char letter in exponent)
        {
            plain[length++] = (byte)letter;
        }

        return length;
    }

    /// <summary>Takes the sign, the currency and the exponent off.</summary>
    private static bool TrySplit(ReadOnlySpan<char> text, out bool negative, out ReadOnlySpan<char> body, out ReadOnlySpan<char> exponent)
    {
        body = WithoutCurrency(text);
        exponent = [];
        negative = body is ['-' or '−' or '–', ..] or ['(', .., ')'];
        if (negative || body is ['+', ..])
        {
            body = body[0] == '(' ? body[1..^1] : body[1..];
            body = body.Length + 2 >= text.Length ? WithoutCurrency(body) : body;
        }

        if (body.IndexOfAny('e', 'E') is > 0 and var at)
        {
            exponent = body[at..];
            body = body[..at];
            ReadOnlySpan<char> power = exponent is [_, '+' or '-', ..] ? exponent[2..] : exponent[1..];
            return !power.IsEmpty && AreDigits(power);
        }

        return !body.IsEmpty;
    }

    private static ReadOnlySpan<char> WithoutCurrency(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || (char.IsAsciiDigit(text[0]) && char.IsAsciiDigit(text[^1])))
        {
            return text;
        }

        foreach (string code in CurrencyCodes)
        {
            if (text.StartsWith(code) || text.EndsWith(code))
            {
                return (text.StartsWith(code) ? text[code.Length..] : text[..^code.Length]).Trim();
            }
        }

        return (IsCurrency(text[0]) ? text[1..] : IsCurrency(text[^1]) ? text[..^1] : text).Trim();
    }

    private static bool AreDigits(ReadOnlySpan<char> text) => !text.ContainsAnyExcept(Digits);

    private static bool IsCurrency(char letter) => char.GetUnicodeCategory(letter) == UnicodeCategory.CurrencySymbol;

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

    /// <summary>Whether this is a thousands mark and three digits, again and again; or two at a time before the last three, as in India.</summary>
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
}
