using System.Text;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Input;

/// <summary>Finds a place by its name: as spelt, or else in any letter case and spacing, if that fits only one place.</summary>
internal sealed class NameIndex
{
    private const int Several = -1;
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöùúûüý";
    private const string LettersAndAccents = "a\u0300a\u0301a\u0302a\u0303a\u0308a\u030ac\u0327e\u0300e\u0301e\u0302e\u0308i\u0300i\u0301"
        + "i\u0302i\u0308n\u0303o\u0300o\u0301o\u0302o\u0303o\u0308u\u0300u\u0301u\u0302u\u0308y\u0301";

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
        string key = string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).ToLowerInvariant();

        // A Mac may store é as two characters. string.Normalize would need the machine's ICU, which the tool does not load.
        for (int at = 0; at < Accented.Length && !Ascii.IsValid(key); at++)
        {
            key = key.Replace(LettersAndAccents.Substring(2 * at, 2), Accented[at].ToString(), StringComparison.Ordinal);
        }

        return key;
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
