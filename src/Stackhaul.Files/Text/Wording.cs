using System.Globalization;
using System.Text;

namespace Stackhaul.Files.Text;

/// <summary>Puts values into messages: short, free of control characters, and the same under every culture.</summary>
internal static class Wording
{
    private const int LongestQuote = 80;
    private const int LongestName = 100;
    private const int LongestList = 8;

    public static string Quote(string text) =>
        text.Length <= LongestQuote
            ? $"\"{text}\""
            : $"\"{text[..(char.IsLowSurrogate(text[LongestQuote]) ? LongestQuote - 1 : LongestQuote)]}…\"";

    public static string Show(decimal number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>"1 source", "3 sources".</summary>
    public static string Count(long count, string noun) => $"{Format.Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>"1 source holds", "3 sources hold".</summary>
    public static string Count(long count, string noun, string verb) => $"{Count(count, noun)} {verb}{(count == 1 ? "s" : "")}";

    /// <summary>"a", "a or b", "a, b or c".</summary>
    public static string Series(IEnumerable<string> items, string conjunction = "and")
    {
        string[] all = [.. items];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all, 0, all.Length - 1)} {conjunction} {all[^1]}";
    }

    public static string Capitalised(string words) => char.ToUpperInvariant(words[0]) + words[1..];

    /// <summary>A long name loses its middle, because names that start alike tend to differ at the end.</summary>
    public static string Shortened(string name, int longest = LongestName)
    {
        if (name.Length <= longest)
        {
            return name;
        }

        Rune[] letters = [.. name.EnumerateRunes()];
        int tail = longest / 3;
        return letters.Length <= longest ? name : $"{string.Concat(letters[..(longest - tail - 1)])}…{string.Concat(letters[^tail..])}";
    }

    public static string QuoteAll(IEnumerable<string> texts)
    {
        string[] first = [.. texts.Take(LongestList + 1)];
        return string.Join(", ", first.Take(LongestList).Select(Quote)) + (first.Length > LongestList ? ", …" : "");
    }

    /// <summary>Whether a character could steer a terminal or reorder its text.</summary>
    public static bool Steers(char letter) =>
        char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069');

    /// <summary>Spells out each character that <see cref="Steers"/>.</summary>
    public static string Printable(string text)
    {
        StringBuilder? printable = null;
        for (int index = 0; index < text.Length; index++)
        {
            if (Steers(text[index]))
            {
                printable ??= new StringBuilder(text[..index]);
                printable.Append("\\u").Append(((int)text[index]).ToString("x4", CultureInfo.InvariantCulture));
            }
            else
            {
                printable?.Append(text[index]);
            }
        }

        return printable?.ToString() ?? text;
    }

    /// <summary>A cure, followed by the known word that the user most likely meant, if one is near.</summary>
    public static string WithSuggestion(string cure, string given, IEnumerable<string> known) =>
        Nearest(given, known) is { } nearest ? $"{cure}. Did you mean {Quote(nearest)}?" : cure;

    public static string? Nearest(string given, IEnumerable<string> known)
    {
        (string? nearest, int least) = (null, Math.Max(2, given.Length / 2) + 1);
        foreach (string word in given.Length > LongestQuote ? [] : known)
        {
            int distance = Math.Abs(word.Length - given.Length) >= least ? least : EditDistance(given, word);
            if (distance < least && distance < Math.Max(word.Length, given.Length))
            {
                (nearest, least) = (word, distance);
            }
        }

        return nearest;
    }

    private static int EditDistance(string one, string other)
    {
        int[] row = [.. Enumerable.Range(0, other.Length + 1)];
        foreach (char letter in one)
        {
            int diagonal = row[0]++;
            for (int at = 1; at < row.Length; at++)
            {
                int change = diagonal + (char.ToUpperInvariant(letter) == char.ToUpperInvariant(other[at - 1]) ? 0 : 1);
                diagonal = row[at];
                row[at] = Math.Min(change, Math.Min(row[at], row[at - 1]) + 1);
            }
        }

        return row[^1];
    }
}
