using System.Globalization;

namespace Stackhaul.Files.Spreadsheets.Cells;

/// <summary>A unit of length, as reports show it.</summary>
internal sealed record Length(string Name, decimal Metres)
{
    public static readonly Length Metre = new("m", 1), Kilometre = new("km", 1000), Mile = new("miles", 1609.344m);
}

/// <summary>
/// The units that people write in cells and headings. Only known ones count, so that "2nd Street" and "4 Oaks" stay names.
/// </summary>
internal static class Units
{
    private const int LongestUnit = 12;

    private static readonly string[] CurrencyCodes =
        ["EUR", "USD", "GBP", "CHF", "US$", "R$", "CAD", "AUD", "INR", "JPY", "CNY", "PLN", "SEK", "IDR", "Rs", "Rs.", "Rp", "Rp."];

    /// <summary>Each unit's spellings, of which the first stands for all.</summary>
    private static readonly Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> Spellings = Index(
        "t to ton tons tonne tonnes mt", "kg kgs kilo kilos", "lb lbs", "l ltr litre litres liter liters", "hl", "gal gallon gallons",
        "m3 m³ cbm", "bbl barrel barrels", "kwh", "mwh", "teu", "item items unit units pc pcs piece pieces stk stück un und",
        "pallet pallets pal", "case cases", "box boxes", "crate crates", "bag bags", "load loads truckload truckloads", "truck trucks",
        "km kms kilometre kilometres kilometer kilometers", "mi mile miles", "m metre metres meter meters",
        "s sec secs second seconds", "min mins minute minutes", "h hr hrs hour hours std", "day days", "week weeks", "month months",
        "year years");

    /// <summary>
    /// Splits "5 €/t" into "5 €" and "t", and "27 tons/day" into "27" and "t/day". The unit is null if there is no known one.
    /// </summary>
    public static string? TakeUnit(scoped ref ReadOnlySpan<char> text)
    {
        int start = text.Length;
        while (start > 0 && text.Length - start < LongestUnit && (char.IsLetter(text[start - 1]) || text[start - 1] == '³'))
        {
            start--;
        }

        // Glued to a number, one letter is more often part of a name such as 12L, or means millions.
        ReadOnlySpan<char> word = text[start..], rest = text[..start].TrimEnd();
        bool isGluedLetter = word.Length == 1 && rest.Length == start && rest is not [.., '/'] && word is not ("t" or "h");
        if (rest.IsEmpty || isGluedLetter || word is "M" || !Spellings.TryGetValue(word, out string? unit))
        {
            return null;
        }

        text = rest is [.. var before, '/'] ? before.TrimEnd() : rest.EndsWith(" per") ? rest[..^" per".Length].TrimEnd() : rest;
        return text.Length < rest.Length && TakeUnit(ref text) is { } first ? $"{first}/{unit}" : unit;
    }

    /// <summary>Takes a currency off either end of a number, and returns it; empty if there is none.</summary>
    public static ReadOnlySpan<char> TakeCurrency(scoped ref ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> whole = text;
        if (whole.IsEmpty || (char.IsAsciiDigit(whole[0]) && char.IsAsciiDigit(whole[^1])))
        {
            return [];
        }

        (int before, int after) = IsCurrency(whole[0]) ? (1, 0) : IsCurrency(whole[^1]) ? (0, 1) : (0, 0);
        foreach (string code in CurrencyCodes)
        {
            (before, after) = whole.StartsWith(code) ? (code.Length, 0) : whole.EndsWith(code) ? (0, code.Length) : (before, after);
        }

        text = whole[before..^after].Trim();
        return before > 0 ? whole[..before] : whole[^after..];
    }

    /// <summary>The currency that a heading such as "Cost (€/t)" names.</summary>
    public static string? CurrencyIn(string heading)
    {
        List<string> words = Lexicon.Split(heading, skipAsides: false);
        bool IsNamed(string code) =>
            code.EndsWith('$') ? heading.Contains(code) : words.Contains(code, StringComparer.OrdinalIgnoreCase);
        return Array.Find(CurrencyCodes, IsNamed) ?? heading.Where(IsCurrency).Select(char.ToString).FirstOrDefault();
    }

    /// <summary>Whether two spellings may mean one currency, as € and EUR do.</summary>
    public static bool AreOneCurrency(string one, string other) => SymbolOf(one) == SymbolOf(other);

    /// <summary>The unit of length that a heading such as "Distance (km)" names.</summary>
    public static Length? LengthIn(string heading) =>
        Lexicon.Split(heading, skipAsides: false).Select(LengthOf).FirstOrDefault(unit => unit is not null);

    public static Length? LengthOf(string? word) =>
        (word is not null && Spellings.TryGetValue(word, out string? unit) ? unit : null) switch
        {
            "km" => Length.Kilometre,
            "mi" => Length.Mile,
            "m" => Length.Metre,
            _ => null,
        };

    /// <summary>
    /// The distance that a rate is for: 100 km in "Cost per tonne per 100 km". Null if the heading is not that of such a rate.
    /// </summary>
    public static (int Count, Length? Unit)? RateIn(string heading)
    {
        List<string> words = Lexicon.Split(heading.Replace("/", " per ", StringComparison.Ordinal), skipAsides: false);
        string[] units = [.. words.SkipWhile(word => !Vocabulary.IsPer(word))];
        int at = Array.FindIndex(units, word => word is "distance" or "tkm" || (word != "m" && LengthOf(word) is not null));
        bool isMoney = Lexicon.PartsOf(words).Has(Part.Cost | Part.Rate) || words.Contains("freight")
            || CurrencyIn(heading) is not null;
        return at > 0 && isMoney ? (CountOf(units[at - 1]), units[at] == "tkm" ? Length.Kilometre : LengthOf(units[at])) : null;
    }

    /// <summary>1000 for a heading such as "Distance in thousands of miles"; otherwise 1.</summary>
    public static int MultipleIn(string heading) => Lexicon.Split(heading, skipAsides: false).Select(CountOf).DefaultIfEmpty(1).Max();

    /// <summary>The seconds in a unit of time; null for any other unit.</summary>
    public static int? SecondsIn(string? unit) => unit switch { "s" => 1, "min" => 60, "h" => 3600, "day" => 24 * 3600, _ => null };

    private static int CountOf(string word) => word switch
    {
        "100" or "hundred" or "hundreds" => 100,
        "1000" or "000" or "thousand" or "thousands" => 1000,
        _ => 1,
    };

    private static string SymbolOf(string currency) => currency switch
    {
        "EUR" => "€",
        "GBP" => "£",
        "INR" => "₹",
        "JPY" or "CNY" => "¥",
        "USD" or "US$" or "CAD" or "AUD" => "$",
        _ => currency,
    };

    private static bool IsCurrency(char letter) => char.GetUnicodeCategory(letter) == UnicodeCategory.CurrencySymbol;

    private static Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> Index(params string[] units) =>
        units.Select(spellings => spellings.Split(' ')).SelectMany(spellings => spellings.Select(spelling => (spelling, spellings[0])))
            .ToDictionary(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();
}
