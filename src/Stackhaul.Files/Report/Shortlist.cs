using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report;

/// <summary>The rows that a table has room for. Caps keep a report small enough to mail, and each one that bites is stated.</summary>
internal static class Shortlist
{
    /// <summary>The most rows in a table of places.</summary>
    public const int MostPlaces = 300;

    /// <summary>The most rows in a table of lanes.</summary>
    public const int MostLanes = 2000;

    /// <summary>The items that weigh most, in their first order.</summary>
    public static T[] Of<T>(IEnumerable<T> items, int most, Func<T, Exact> weight) =>
    [
        .. items.Index().OrderByDescending(entry => weight(entry.Item).Rough).Take(most)
            .OrderBy(entry => entry.Index).Select(entry => entry.Item),
    ];

    /// <summary>Says what a table leaves out, if anything.</summary>
    public static Html Note(int shown, long all, string which) =>
        Html.If(shown < all, $"""<p class="note">The table lists {Format.Number(shown)} of {Format.Number(all)} {which}.</p>""");
}
