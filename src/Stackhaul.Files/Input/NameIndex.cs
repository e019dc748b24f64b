using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Input;

/// <summary>
/// Finds a place by its name: as spelt, or else in any letter case, spacing and Unicode form, if that fits only one place.
/// </summary>
internal sealed class NameIndex
{
    private const int Several = -1;

    private readonly List<string> names = [];
    private readonly Dictionary<string, int> exact = new(StringComparer.Ordinal);

    // Holds the first foldedCount names. Most files spell a name one way, and never need it.
    private readonly Dictionary<string, int> folded = new(StringComparer.Ordinal);
    private int foldedCount;

    public NameIndex(IEnumerable<string> names)
    {
        foreach (string name in names)
        {
            TryAdd(name);
        }
    }

    public IReadOnlyList<string> Names => names;

    /// <summary>A key to compare names by, not to show: lower case, single spaces, and accents parted from their letters.</summary>
    public static string Fold(string name) =>
        string.Join(' ', UnicodeForms.Decompose(name).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).ToLowerInvariant();

    /// <summary>Adds a name at the end; false if this very spelling is there already.</summary>
    public bool TryAdd(string name)
    {
        if (!exact.TryAdd(name, names.Count))
        {
            return false;
        }

        names.Add(name);
        return true;
    }

    /// <summary>The place's index, or -1.</summary>
    public int Find(string name) => exact.TryGetValue(name, out int index) ? index : FindFolded(name);

    /// <summary>The index of this very spelling, or -1.</summary>
    public int FindExact(ReadOnlySpan<char> name) =>
        exact.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int index) ? index : -1;

    public InputException Unknown(string place, string kind, string name) =>
        new(place, $"there is no {kind} named {Quote(name)}", WithSuggestion($"The {kind}s are {QuoteAll(names)}", name, names));

    private int FindFolded(string name)
    {
        for (; foldedCount < names.Count; foldedCount++)
        {
            string key = Fold(names[foldedCount]);
            folded[key] = folded.ContainsKey(key) ? Several : foldedCount;
        }

        return folded.GetValueOrDefault(Fold(name), -1);
    }
}
