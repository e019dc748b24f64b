using System.Globalization;
using System.Text;
using Stackhaul.Files.Input;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Exchange;

/// <summary>Walks through the lines of a DIMACS file, and the fields of each.</summary>
/// <param name="file">What messages call it.</param>
/// <param name="text">Its text.</param>
/// <param name="noteRounded">Takes the place, the rounded value and the spelling of each number that is too long.</param>
internal sealed class DimacsLines(string file, TextReader text, Action<(long Line, string Field), decimal, string> noteRounded)
{
    private const int LongestNumber = 100;

    private ReadOnlyMemory<char> rest;
    private long number;

    public string Line { get; private set; } = "";

    /// <summary>What is left of the line.</summary>
    public ReadOnlySpan<char> Rest => rest.Span.Trim();

    /// <summary>Moves to the next line that is not blank.</summary>
    public bool Next()
    {
        while (text.ReadLine() is { } line)
        {
            (Line, rest, number) = (line, line.AsMemory().Trim(), number + 1);
            if (!rest.IsEmpty)
            {
                return true;
            }
        }

        return false;
    }

    public ReadOnlySpan<char> Word()
    {
        int length = rest.Span.IndexOfAny(' ', '\t') is >= 0 and int blank ? blank : rest.Length;
        ReadOnlySpan<char> word = rest.Span[..length];
        rest = rest[length..].TrimStart();
        return word;
    }

    public int Count(string what, int least, int most)
    {
        ReadOnlySpan<char> word = Word();
        return int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count >= least && count <= most
            ? count
            : throw Fault($"{what} is {Quote(word.ToString())}", $"Write a whole number from {Show(least)} to {Show(most)}");
    }

    /// <summary>The next number, times a unit.</summary>
    public decimal Number(string what, decimal unit = 1)
    {
        ReadOnlySpan<char> word = Word();
        if (long.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long whole) && unit == 1)
        {
            return whole;
        }

        const NumberStyles styles = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        bool isDigits = word.Length <= LongestNumber && !word.Contains('\0') && word.ContainsAnyInRange('0', '9');
        if (!isDigits || !double.TryParse(word, styles, CultureInfo.InvariantCulture, out double rough))
        {
            throw Fault($"{what} is {Quote(word.ToString())}, which is not a number", "Write one such as 12 or -0.5");
        }

        // A product that keeps all of its factors' decimal places was not rounded.
        bool isExact = ExactNumber.TryParse(Encoding.ASCII.GetBytes(word.TrimStart('+').ToString()), out decimal value)
            && Math.Abs(rough * (double)unit) < Limits.LargestNumber
            && (value == 0 || (value * unit).Scale == value.Scale + unit.Scale);
        if (isExact)
        {
            return value * unit;
        }

        if (unit != 1 || !decimal.TryParse(word, styles, CultureInfo.InvariantCulture, out value))
        {
            throw Fault($"{what} is {word}, {ExactNumber.TooLong}", ExactNumber.TooLongCure);
        }

        noteRounded((number, what), value, word.ToString());
        return value;
    }

    public void End()
    {
        if (!rest.IsEmpty)
        {
            throw Fault($"the line goes on with {Quote(rest.ToString())}", "Remove that, or move it to a line that starts with c");
        }
    }

    public InputException Fault(string fault, string cure) => new($"{file}, line {Show(number)}", fault, cure);
}
