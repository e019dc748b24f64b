using System.Text;
using static Stackhaul.Files.Reading.Wording;

namespace Stackhaul.Files.Reading;

/// <summary>Finds a place by its name: as spelt, or else in any letter case and spacing, if that fits only one place.</summary>
internal sealed class NameIndex
{
    private const int Several = -1;

    private readonly List<string> names = [];
    private readonly Dictionary<string, int> exact = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> folded = new(StringComparer.Ordinal);

    public NameIndex(IEnumerable<string> names)
    {
        foreach (string name in names)
        {
            TryAdd(name);
        }
    }

    public IReadOnlyList<string> Names => names;

    /// <summary>Lower case, single spaces, and accents joined to their letters.</summary>
    public static string Fold(string name)
    {
        string spaced = string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        bool composable = !Ascii.IsValid(spaced) && !spaced.Any(letter => char.IsSurrogate(letter) || letter >= '\ufdd0');
        return (composable ? spaced.Normalize() : spaced).ToLowerInvariant();
    }

    /// <summary>Adds a name at the end; false if this very spelling is there already.</summary>
    public bool TryAdd(string name)
    {
        if (!exact.TryAdd(name, names.Count))
        {
            return false;
        }

        string key = Fold(name);
        folded[key] = folded.ContainsKey(key) ? Several : names.Count;
        names.Add(name);
        return true;
    }

    /// <summary>The place's index, or -1.</summary>
    public int Find(string name) => exact.TryGetValue(name, out int index) || folded.TryGetValue(Fold(name), out index) ? index : -1;

    public InputException Unknown(string place, string kind, string name) =>
        new(place, $"there is no {kind} named {Quote(name)}", WithSuggestion($"The {kind}s are {QuoteAll(names)}", name, names));
}
