using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>
/// The sources, hubs and destinations, and whether their lanes make a network. It starts the draft, with no figures yet.
/// </summary>
internal sealed class Places
{
    private readonly PlaceList? sources, destinations;

    /// <summary>The places of a problem that is known already.</summary>
    public Places(ProblemDraft draft)
    {
        Draft = draft;
        (Senders, Receivers) = Rosters();
    }

    public Places(Casting casting, Reading reading)
    {
        (Blocks blocks, var ends) = (casting.Blocks, new LaneEndNames(casting));
        List<Amounts> throughputs = Throughputs(blocks, ends);
        List<Amounts> offers = [.. blocks.Offers.Where(offer => !throughputs.Exists(offer.HasCellsOf))];
        sources = new PlaceList(Word.Supply, offers, casting, ends, reading);
        destinations = new PlaceList(Word.Demand, offers, casting, ends, reading);
        Offers = [.. sources.Offers, .. destinations.Offers];
        HubLists = [.. blocks.IdleNodes, .. throughputs.Select(offer => (offer.Table!, offer.Names)), .. DeclaredHubs(casting)];
        Draft = new ProblemDraft(
            blocks.Place,
            [.. sources.Names.Names.Select(name => new Source(name, 0))],
            [.. destinations.Names.Names.Select(name => new Destination(name, 0))])
        {
            LongFigures = reading.Notation.LongFigures,
        };
        FindNetwork(ends, reading);
        (Senders, Receivers) = Rosters();
        reading.Warnings.AddRange(OddPlaces(sources, Word.Supply, ends).Concat(OddPlaces(destinations, Word.Demand, ends)));
    }

    public ProblemDraft Draft { get; }

    public Roster Senders { get; }

    public Roster Receivers { get; }

    /// <summary>The lines that gave the amounts.</summary>
    public List<Amounts> Offers { get; } = [];

    /// <summary>The lists that name hubs.</summary>
    public List<(Table Table, Axis Names)> HubLists { get; } = [];

    public IEnumerable<(Grid Grid, Area Area)> AmountRanges => sources is null ? [] : sources.Ranges.Concat(destinations!.Ranges);

    public Roster this[Word side] => side == Word.Supply ? Senders : Receivers;

    public bool Has(string name) => Senders.Find(name) >= 0 || Receivers.Find(name) >= 0;

    /// <summary>Puts the supplies and the demands into the draft, with their ranges.</summary>
    public void ReadAmounts(PlaceTraits traits, Reading reading)
    {
        decimal? unit = Draft.Options.Unit;
        reading.Origins.AddRange([$"supplies from {sources!.Origin}", $"demands from {destinations!.Origin}"]);
        decimal?[] supplies = [.. Enumerable.Range(0, sources.Count).Select(at => sources.ReadAmount(at, unit))];
        for (int at = 0; at < destinations.Count; at++)
        {
            Draft.Destinations[at] = Draft.Destinations[at] with { Demand = destinations.ReadAmount(at, unit)!.Value };
        }

        traits.SetRanges();

        // All that the destinations can take is as good as a supply without end.
        decimal MostFor(Destination place) => Math.Max(place.Demand, Math.Ceiling((place.UpTo ?? 0) / (unit ?? 1)) * (unit ?? 1));
        decimal endless = supplies.Contains(null) ? Draft.Destinations.Sum(MostFor) : 0;
        for (int at = 0; at < sources.Count; at++)
        {
            Draft.Sources[at] = Draft.Sources[at] with { Supply = supplies[at] ?? Math.Max(endless, Draft.Sources[at].MustShip) };
        }
    }

    /// <summary>
    /// "Max demand" is what can be sold, where there is a profit to make. Under costs nothing would go, so there it is the
    /// demand.
    /// </summary>
    public void ReadCeilings(Reading reading)
    {
        if (Draft.Options.Measure == Measure.Profit && destinations!.Offers.TrueForAll(offer => offer.IsOtherBound))
        {
            for (int at = 0; at < destinations.Count; at++)
            {
                Draft.Destinations[at] = Draft.Destinations[at] with { Demand = 0, UpTo = Draft.Destinations[at].Demand };
            }

            reading.Notes.Add($"{Quote(destinations.Offers[0].Heading)} as the most that each destination takes");
        }
    }

    /// <summary>
    /// The capacities of places that all receive and send, beside the supplies of others: limits on what passes through hubs.
    /// </summary>
    private static List<Amounts> Throughputs(Blocks blocks, LaneEndNames ends)
    {
        bool PassesOn(Line line) => ends.IsAtBothEnds(line.Name) && blocks.Destinations.Find(line.Name) < 0;
        List<Amounts> throughputs = [.. blocks.Offers.Where(offer =>
            offer is { IsCapacity: true, Table: not null } && offer.Places.All(PassesOn))];
        bool IsOtherSupply(Amounts offer) =>
            offer.Side == Word.Supply && !throughputs.Contains(offer) && offer.Places.Any(line => ends.IsAtEitherEnd(line.Name));
        foreach (Amounts offer in blocks.Offers.Where(offer => offer is { IsCapacity: true, Table: not null }).Except(throughputs))
        {
            RequireOneKind(offer, PassesOn);
        }

        return throughputs.Count > 0 && blocks.Offers.Any(IsOtherSupply) ? throughputs : [];
    }

    /// <summary>Under "Plant", a capacity is a supply even if lanes lead there. Under "Facility" it may be a hub's.</summary>
    private static void RequireOneKind(Amounts offer, Func<Line, bool> passesOn)
    {
        if (offer.Names.IsRows && Amounts.SideOfRows(offer.Table!) != Word.Supply && !offer.Table!.HasMargin(Word.Sign)
            && offer.Places.Where(line => passesOn(line) && offer[line].IsFigure).ToList() is [var place, ..])
        {
            throw new InputException(
                offer[place].Place,
                $"{Quote(place.Name)} receives goods, so its {Quote(offer.Heading)} could be its own supply, or the most "
                    + "that it passes on",
                "Head the supplies Supply, and give the hubs a list of their own, headed Hub and Capacity");
        }
    }

    //   Hub  | Throughput
    //   East | 100
    private static IEnumerable<(Table, Axis)> DeclaredHubs(Casting casting) => casting.Blocks.Tables
        .Where(table =>
            table.Titles is [{ Word: Word.Place } caption, ..] && caption.Parts.Has(Part.Hub) && !casting.Matrices.ContainsKey(table))
        .Where(table => table.Columns.Places.Exists(column => column.Word == Word.Limit) && !casting.Blocks.OffersAmounts(table))
        .Select(table => (table, table.Rows.With(table.Rows.Firm)));

    private (Roster, Roster) Rosters()
    {
        var names = new PlaceNames(Draft.Sources, Draft.Hubs, Draft.Destinations, Draft.IsNetwork);
        return (new Roster(Word.Supply, Draft, names, sources), new Roster(Word.Demand, Draft, names, destinations));
    }

    private void FindNetwork(LaneEndNames ends, Reading reading)
    {
        (NameIndex sourceNames, NameIndex destinationNames) = (sources!.Names, destinations!.Names);
        var hubs = new NameIndex(HubLists.SelectMany(list => list.Names.Places).Select(line => line.Name));

        // Where sources and destinations are both numbered 1, 2, 3, a name at the wrong end is a slip, and no lane of a network.
        bool shareNames = sources.Headings.Any(name => name.Text is not ['\'', .., '\''] && destinationNames.Find(name.Name) >= 0);
        if (shareNames && hubs.Names.Count == 0)
        {
            if (ends.HasOneSidedPlaces)
            {
                reading.Warnings.Add("The same places are sources and destinations, and goods do not pass through them. "
                    + "If they may, leave each 0 among the amounts empty.");
            }

            return;
        }

        bool IsSource(string name) => sourceNames.Find(name) >= 0;
        bool IsDestination(string name) => destinationNames.Find(name) >= 0;
        foreach (string name in ends.AtBothEnds.Where(name => !IsSource(name) && !IsDestination(name) && hubs.Find(name) < 0))
        {
            hubs.TryAdd(name);
        }

        string? sendsOn = ends[Word.Supply].Names.FirstOrDefault(name => !IsSource(name) && IsDestination(name));
        string? receives = ends[Word.Demand].Names.FirstOrDefault(name => !IsDestination(name) && IsSource(name));
        Draft.Hubs.AddRange(hubs.Names.Select(name => new Hub(name)));
        Draft.IsNetwork = hubs.Names.Count > 0 || sendsOn is not null || receives is not null;
        if (hubs.Names.Count > 0)
        {
            reading.Notes.Add($"{Count(hubs.Names.Count, "hub")}, which only {(hubs.Names.Count > 1 ? "pass" : "passes")} "
                + $"goods on: {QuoteAll(hubs.Names)}");
        }

        if (ends.PassesThroughZeros)
        {
            reading.Warnings.Add("Places with a supply of 0 and a demand of 0 were taken for hubs, which pass goods on: "
                + $"{QuoteAll(hubs.Names)}.");
        }

        if ((sendsOn ?? receives) is not null && !Offers.Exists(offer => offer.IsOfNodes))
        {
            string lanes = sendsOn is not null ? $"leave the destination {Quote(sendsOn)}" : $"reach the source {Quote(receives!)}";
            reading.Warnings.Add($"Lanes {lanes}, so this was read as a network, in which goods may pass through any place.");
        }
    }

    private static IEnumerable<string> OddPlaces(PlaceList places, Word side, LaneEndNames ends)
    {
        (IReadOnlyList<string> names, string kind) = (places.Names.Names, Roster.KindOf(side));
        if (ends[side].Names.Count > 0
            && names.Where(name => ends[side].Find(name) < 0 && !ends.IsAtEitherEnd(name)).ToList() is [_, ..] cutOff)
        {
            yield return $"No lane is listed for the {kind}{(cutOff.Count > 1 ? "s" : "")} {QuoteAll(cutOff)}.";
        }

        if (places.Headings.Where(name => name.Text is not ['\'', ..] && Vocabulary.MentionsTotal(name.Text))
            .ToList() is [_, ..] totals)
        {
            yield return $"The {kind}s include {QuoteAll(totals.Select(name => name.Text))}. Head a line of totals just Total, "
                + "and put an apostrophe before a place of such a name.";
        }

        // Where a list of lanes repeats the amounts, a slip in a name makes a new place, with an amount of its own.
        if (places.Offers.Exists(offer => offer.List is not null)
            && names.GroupBy(name => string.Concat(name.Where(char.IsLetterOrDigit)), StringComparer.OrdinalIgnoreCase)
                .FirstOrDefault(group => group.Count() > 1) is { } alike)
        {
            yield return $"{QuoteAll(alike)} were read as different {kind}s.";
        }
    }
}
