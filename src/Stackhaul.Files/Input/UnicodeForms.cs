using System.Globalization;
using System.Text;

namespace Stackhaul.Files.Input;

/// <summary>
/// Gives text that looks the same one spelling: a Mac may store é as two characters, where Windows stores one.
/// string.Normalize needs the machine's ICU, which the command does not load, and without it changes nothing.
/// </summary>
internal static class UnicodeForms
{
    private const int FullWidthShift = '\uff01' - '!';

    // Korean syllables are numbered by their first consonant, their vowel and their last consonant, if any.
    private const int FirstSyllable = 0xAC00, Syllables = 11_172, Vowels = 21, Finals = 28;
    private const int FirstInitial = 0x1100, FirstVowel = 0x1161, NoFinal = 0x11A7;

    private static readonly Lazy<Table> Data = new(Load);

    /// <summary>Parts letters from their accents, as Unicode's form D does, and narrows full-width letters and digits.</summary>
    public static string Decompose(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        var parts = new StringBuilder(text.Length);
        foreach (char letter in text)
        {
            Append(parts, letter, Data.Value);
        }

        return parts.ToString();
    }

    private static void Append(StringBuilder parts, char letter, Table table)
    {
        if (table.Parts.TryGetValue(letter, out (char Base, char Mark) pair))
        {
            Append(parts, pair.Base, table);
            if (pair.Mark != '\0')
            {
                Append(parts, pair.Mark, table);
            }
        }
        else if (letter - FirstSyllable is >= 0 and < Syllables and int syllable)
        {
            parts.Append((char)(FirstInitial + (syllable / Finals / Vowels))).Append((char)(FirstVowel + (syllable / Finals % Vowels)));
            parts.Append((char)(NoFinal + (syllable % Finals)), repeatCount: syllable % Finals == 0 ? 0 : 1);
        }
        else
        {
            // Marks that do not touch each other may be typed in any order, so they are sorted by their class.
            int rank = table.Classes.GetValueOrDefault(letter);
            int at = parts.Length;
            while (rank > 0 && at > 0 && table.Classes.GetValueOrDefault(parts[at - 1]) > rank)
            {
                at--;
            }

            parts.Insert(at, letter is >= '\uff01' and <= '\uff5e' ? (char)(letter - FullWidthShift) : letter);
        }
    }

    private static Table Load()
    {
        static char Letter(string hex) => (char)int.Parse(hex, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        var table = new Table([], []);
        using var text = new StreamReader(typeof(UnicodeForms).Assembly.GetManifestResourceStream("Decompositions.txt")!);
        while (text.ReadLine() is { } line)
        {
            if (line.Split(' ', '=') is [not "#" and var mark, var rank, .. var pairs])
            {
                table.Classes[Letter(mark)] = int.Parse(rank, CultureInfo.InvariantCulture);
                for (int at = 0; at < pairs.Length; at += 2)
                {
                    table.Parts[Letter(pairs[at])] = (Letter(pairs[at + 1]), Letter(mark));
                }
            }
        }

        return table;
    }

    private sealed record Table(Dictionary<char, (char Base, char Mark)> Parts, Dictionary<char, int> Classes);
}
