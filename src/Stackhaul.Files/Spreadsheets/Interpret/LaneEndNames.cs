using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>The names at each end of the leader's lanes, before it is known which are sources, hubs and destinations.</summary>
internal sealed class LaneEndNames
{
    private readonly NameIndex senders, receivers, shared;

    public LaneEndNames(Casting casting)
    {
        NameIndex At(Word side) => new(casting[Role.Leader].SelectMany(figures => figures.Names(side)));
        (senders, receivers) = (At(Word.Supply), At(Word.Demand));
        AtBothEnds = [.. senders.Names.Where(name => receivers.Find(name) >= 0)];
        Blocks blocks = casting.Blocks;
        shared = new NameIndex(AtBothEnds.Where(name => blocks.Sources.Find(name) >= 0 && blocks.Destinations.Find(name) >= 0));
        if (shared.Names.Count == 0 || casting.HasFollower)
        {
            return;
        }

        // Numbers and names in apostrophes may well stand for two places.
        IEnumerable<(string Name, Cell Heading, Cell Amount)> Entries(Word side) => blocks.Offers.Where(offer => offer.Side == side)
            .SelectMany(offer => offer.Places.Select(line => (line.Name, offer.Names.Heading(line), offer[line])));
        NameIndex Zeros(Word side) => new(Entries(side)
            .Where(entry => entry.Heading is { IsText: true, Text: not ['\'', ..] } && Notation.Rough(entry.Amount) == 0)
            .Select(entry => entry.Name));
        (NameIndex noSupply, NameIndex noDemand) = (Zeros(Word.Supply), Zeros(Word.Demand));
        bool hasBothKinds = noSupply.Names.Count < blocks.Sources.Names.Count && noDemand.Names.Count < blocks.Destinations.Names.Count;
        bool areOneSided = hasBothKinds && shared.Names.All(name => noSupply.Find(name) >= 0 || noDemand.Find(name) >= 0);
        HasOneSidedPlaces = areOneSided && shared.Names.Count > 1
            && shared.Names.Count == Math.Min(senders.Names.Count, receivers.Names.Count);
        PassesThroughZeros = areOneSided && shared.Names.Any(name => noSupply.Find(name) >= 0 && noDemand.Find(name) >= 0);
    }

    /// <summary>Whether several places are at both ends, each with 0 for its supply or for its demand.</summary>
    public bool HasOneSidedPlaces { get; }

    /// <summary>Whether one has 0 for both, which is of no use unless goods pass through it. A 0 is then no amount at all.</summary>
    public bool PassesThroughZeros { get; }

    public List<string> AtBothEnds { get; }

    public NameIndex this[Word side] => side == Word.Supply ? senders : receivers;

    public bool IsNoAmount(string name, Cell amount) => PassesThroughZeros && shared.Find(name) >= 0 && Notation.Rough(amount) == 0;

    public bool IsAtBothEnds(string name) => senders.Find(name) >= 0 && receivers.Find(name) >= 0;

    public bool IsAtEitherEnd(string name) => senders.Find(name) >= 0 || receivers.Find(name) >= 0;
}
