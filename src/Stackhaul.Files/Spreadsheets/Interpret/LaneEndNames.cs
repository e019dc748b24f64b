using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>The names at each end of the leader's lanes, before it is known which are sources, hubs and destinations.</summary>
internal sealed class LaneEndNames
{
    private readonly NameIndex senders, receivers;

    public LaneEndNames(Casting casting)
    {
        NameIndex At(Word side) => new(casting[Role.Leader].SelectMany(figures => figures.Names(side)));
        (senders, receivers) = (At(Word.Supply), At(Word.Demand));
        Blocks blocks = casting.Blocks;
        var shared = new NameIndex(blocks.Sources.Names.Where(name => blocks.Destinations.Find(name) >= 0));
        bool IsZero(Cell name, Cell amount) => name is { IsText: true, Text: not ['\'', ..] } && Notation.Rough(amount) == 0;
        bool AreZero(Amounts offer) =>
            offer.Names.Places.TrueForAll(line => shared.Find(line.Name) < 0 || offer[line].IsEmpty || IsZero(offer.Names.Heading(line), offer[line]));
        bool hasOtherPlaces = shared.Names.Count < Math.Min(blocks.Sources.Names.Count, blocks.Destinations.Names.Count);
        bool HasZero(Amounts offer) => offer.Names.Places.Exists(line => shared.Find(line.Name) >= 0 && !offer[line].IsEmpty);
        if (shared.Names.Count > 0 && blocks.Offers.Any(HasZero) && hasOtherPlaces && !casting.HasFollower && blocks.Offers.All(AreZero))
        {
            Idle = shared;
        }
    }

    /// <summary>The places that have a supply of 0 and a demand of 0 only because goods pass through them.</summary>
    public NameIndex Idle { get; } = new([]);

    public IEnumerable<string> AtBothEnds => senders.Names.Where(name => receivers.Find(name) >= 0);

    public NameIndex this[Word side] => side == Word.Supply ? senders : receivers;

    public bool IsIdle(string name) => Idle.Names.Count > 0 && Idle.Find(name) >= 0;

    public bool IsAtBothEnds(string name) => senders.Find(name) >= 0 && receivers.Find(name) >= 0;

    public bool IsAtEitherEnd(string name) => senders.Find(name) >= 0 || receivers.Find(name) >= 0;
}
