using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Input;

/// <summary>
/// Finds the row and the column of a lane's ends, in the orders of <see cref="Problem.Senders"/> and <see cref="Problem.Receivers"/>.
/// Where a source and a destination share a name, a lane leaves the source and reaches the destination.
/// </summary>
internal sealed class PlaceNames
{
    private readonly NameIndex[] senders;
    private readonly NameIndex[] receivers;

    /// <summary>
    /// Indexes the places. Unless they are to be a <paramref name="network"/>, only sources send and only destinations receive.
    /// </summary>
    public PlaceNames(IEnumerable<Source> sources, IEnumerable<Hub> hubs, IEnumerable<Destination> destinations, bool network)
    {
        static NameIndex Index(IEnumerable<IPlace> places) => new(places.Select(place => place.Name));
        (NameIndex first, NameIndex middle, NameIndex last) = (Index(sources), Index(hubs), Index(destinations));
        senders = network ? [first, middle, last] : [first];
        receivers = network ? [last, middle, first] : [last];
    }

    /// <summary>The row of the place of this name, or -1.</summary>
    public int Row(ReadOnlySpan<char> name) => Find(senders, name);

    /// <summary>The column of the place of this name, or -1.</summary>
    public int Column(ReadOnlySpan<char> name) => Find(receivers, name);

    public InputException UnknownSender(string place, string name) => Unknown(senders, place, "source", name);

    public InputException UnknownReceiver(string place, string name) => Unknown(receivers, place, "destination", name);

    private static int Find(NameIndex[] kinds, ReadOnlySpan<char> name)
    {
        // A place that is spelt just so comes before a loose match of any kind.
        foreach (bool loosely in (ReadOnlySpan<bool>)[false, true])
        {
            int before = 0;
            foreach (NameIndex kind in kinds)
            {
                if ((loosely ? kind.Find(name.ToString()) : kind.FindExact(name)) is >= 0 and int index)
                {
                    return before + index;
                }

                before += kind.Names.Count;
            }
        }

        return -1;
    }

    private static InputException Unknown(NameIndex[] kinds, string place, string kind, string name) => kinds is [var only]
        ? only.Unknown(place, kind, name)
        : new InputException(
            place,
            $"there is no place named {Quote(name)}",
            WithSuggestion("Name a source, a hub or a destination", name, kinds.SelectMany(index => index.Names)));
}
