using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>
/// The sources or the destinations, gathered from every line that offers their amounts. Lines that restate an amount must
/// agree.
/// </summary>
internal sealed class PlaceList
{
    private const string Cure = "Write a number, 0 or more, and check that its row has a cell under every heading";

    private readonly List<Mention> firsts = [];
    private readonly Dictionary<int, List<Mention>> restatements = [];
    private readonly Word side;
    private readonly LaneEndNames ends;
    private readonly Reading reading;
    private readonly HashSet<object> costBlocks;

    public PlaceList(Word side, IEnumerable<Amounts> offers, Casting casting, LaneEndNames ends, Reading reading)
    {
        (this.side, this.ends, this.reading) = (side, ends, reading);
        costBlocks = [.. casting[Role.Leader].Select(figures => figures.Block)];

        // A "Capacity" column in the list of destinations offers supplies too, but to the wrong names.
        List<Amounts> all = [.. offers.Where(offer => offer.Side == side)
            .GroupBy(offer => (offer.IsOfNodes ? offer.Names : offer.Table ?? (object)offer.Names, offer.Names.IsRows, offer.At))
            .Select(BestNamed)];
        List<Amounts> fitting = all.FindAll(offer => offer.IsOfNodes || offer.Names.Places.Exists(IsInCosts)) is { Count: > 0 } found
            ? found
            : all;
        Reason best = fitting.Min(offer => offer.Reason);
        Offers = [.. fitting.Where(offer => offer.Reason == best).OrderBy(offer => BordersCosts(offer) ? 0 : HasSigns(offer) ? 2 : 1)];
        Offers.ForEach(Gather);
        Offers.Where(offer => offer.List is not null).ToList()
            .ForEach(offer => reading.Ledger.Enter(offer.Names.Grid, offer.List!.Area with { Left = offer.At, Right = offer.At }));
        fitting.Except(Offers).ToList().ForEach(EnterRestatements);
    }

    public List<Amounts> Offers { get; }

    public NameIndex Names { get; } = new([]);

    public int Count => firsts.Count;

    /// <summary>The cell that first names each place.</summary>
    public IEnumerable<Cell> Headings => firsts.Select(mention => mention.Heading);

    /// <summary>The ranges that first gave a place its amount.</summary>
    public IEnumerable<(Grid Grid, Area Area)> Ranges => firsts.GroupBy(mention => mention.Offer, ReferenceEqualityComparer.Instance)
        .Select(group => (group.First().Amount.Grid, Area.Between(group.First().Amount, group.Last().Amount)));

    public string Origin => string.Join(" and ", Ranges.Select(range => range.Grid.PlaceOf(range.Area)));

    private string Kind => Roster.KindOf(side);

    private string Amount => Roster.AmountOf(side);

    public string PlaceOf(int place) => firsts[place].Amount.Place;

    /// <summary>A place's amount; null for a supply without end.</summary>
    public decimal? ReadAmount(int place, decimal? unit)
    {
        string What() => $"the {Amount} of {Quote(Names.Names[place])}";
        Cell first = firsts[place].Amount;
        decimal? amount = Read(firsts[place], What);
        if (amount < 0)
        {
            throw new InputException(first.Place, $"{What()} is {first.Text}, which is negative", "Write a number, 0 or more");
        }

        if (amount % unit is not (null or 0))
        {
            throw new InputException(
                first.Place, $"{What()} is {first.Text}, which is no multiple of the unit {Show(unit!.Value)}",
                    "Change the amount or the unit");
        }

        // A formula that only copies an amount need not have a stored value.
        foreach (Mention again in restatements.GetValueOrDefault(place) ?? [])
        {
            if (again.Amount.Kind is not (CellKind.Unusable or CellKind.Empty) && Read(again, What) != amount)
            {
                throw new InputException(
                    again.Amount.Place, $"{What()} is {again.Amount.Text} here, but {first.Text} at {first.Place}",
                        $"Give each {Kind} one {Amount}");
            }
        }

        return amount;
    }

    private static bool HasSigns(Amounts offer) => offer.Table?.HasMargin(Word.Sign) == true;

    private static bool SaysNothing(Cell cell) =>
        cell.IsEmpty || (cell.Kind == CellKind.Closed && !CellText.IsEndless(cell.Text) && !CellText.IsAccountingZero(cell.Text));

    private decimal? Read(Mention mention, Func<string> what)
    {
        Cell cell = mention.Amount;
        if (cell.Kind == CellKind.Closed
            && (CellText.IsAccountingZero(cell.Text) || (side == Word.Supply && CellText.IsEndless(cell.Text))))
        {
            return CellText.IsAccountingZero(cell.Text) ? 0 : null;
        }

        decimal amount = reading.Notation.Read(cell, what, Cure);
        return mention.Less is { IsEmpty: false, Kind: not CellKind.Closed } less ? amount - reading.Notation.Read(less, what, Cure)
            : mention.Offer.IsOfNodes ? Math.Abs(amount)
            : amount;
    }

    private bool BordersCosts(Amounts offer) => offer.Table is not null && costBlocks.Contains(offer.Table);

    private bool IsInCosts(Line line) => ends[side].Find(line.Name) >= 0;

    /// <summary>Of one line of amounts under different columns of names, the one whose names the costs use.</summary>
    private Amounts BestNamed(IEnumerable<Amounts> namings) => namings.Count() == 1 || BordersCosts(namings.First())
        ? namings.First()
        : namings.MaxBy(offer => offer.Names.Places.DistinctBy(line => line.Name).Count(IsInCosts))!;

    private void Gather(Amounts offer)
    {
        // One line with an amount and no name may hold the grand total; several are places.
        if (BordersCosts(offer) && !HasSigns(offer)
            && offer.Names.Margins.FindAll(line => line.Word == Word.None && offer[line].IsFigure) is [var nameless, _, ..])
        {
            throw Roster.Nameless(side, offer.Names.Heading(nameless));
        }

        List<Line> lines = offer.Names.Places.FindAll(line => IsPlace(offer, line));
        foreach (Line line in lines)
        {
            Add(new Mention(offer, line));
        }

        if (offer.Table is { } table && offer.Names.IsRows)
        {
            TableFigures.CheckWidths(table, lines, lastNeeded: -1, Offers);
        }
    }

    private void Add(Mention mention)
    {
        // Names in apostrophes keep their letter case; others that differ only so are one name.
        (Cell heading, string name) = (mention.Heading, mention.Line.Name);
        int place = heading.Text is ['\'', .., '\''] && Names.TryAdd(name) ? -1 : Names.Find(name);
        if (place < 0)
        {
            Names.TryAdd(string.IsNullOrWhiteSpace(name) ? throw Roster.Nameless(side, heading) : name);
            firsts.Add(mention);
        }
        else
        {
            List<Mention> others = restatements.GetValueOrDefault(place) ?? (restatements[place] = []);
            bool isRepeated = mention.Offer.Table is not null
                && ReferenceEquals(others.LastOrDefault(firsts[place]).Offer, mention.Offer);
            others.Add(isRepeated ? throw Roster.Repeated(side, heading, name) : mention);
        }

        reading.Take(mention.Amount, Dimension.Amount);
        if (mention.Less is { } less)
        {
            reading.Take(less, Dimension.Amount);
        }
    }

    private bool IsPlace(Amounts offer, Line line)
    {
        Cell amount = offer[line];
        if (offer.IsOfNodes)
        {
            return true;
        }

        // A hub has no amount, and neither has a line such as "Production cost".
        bool NeedsNone() => ends[side.Opposite()].Find(line.Name) >= 0 || (line.Word.IsDetail() && BordersCosts(offer));
        if (ends.IsNoAmount(line.Name, amount) || (SaysNothing(amount) && NeedsNone()))
        {
            reading.Ledger.Enter(amount);
            return false;
        }

        if (BordersCosts(offer))
        {
            return line.Standing != Standing.Outer || !amount.IsFigure
                ? line.Standing == Standing.Firm || amount.IsFigure
                : throw new InputException(
                offer.Names.Heading(line).Place,
                $"the {offer.Names.Noun} {Quote(line.Name)} has a {Amount}, but lies beyond the table's margin, so it may "
                    + $"be a {Kind} or a total",
                $"Move it among the other {Kind}s, or head it Total");
        }

        return IsInCosts(line)
            ? !amount.IsEmpty || (line.Standing == Standing.Firm && !offer.IsMixed)
            : line.Standing == Standing.Firm && !amount.IsEmpty && (!offer.IsMixed || IsOnlyAmount(offer, line));
    }

    /// <summary>In a list of both kinds of place, one that has no lanes is of the kind whose amount it has.</summary>
    private bool IsOnlyAmount(Amounts offer, Line line)
    {
        if (Notation.Rough(offer[line]) == 0)
        {
            reading.Ledger.Enter(offer[line]);
            return false;
        }

        return offer.Table!.Across(offer.Names).Margins.Where(margin => margin.Word == side.Opposite())
            .All(margin => Notation.Rough(offer.Names[line, margin.At]) is null or 0);
    }

    private void EnterRestatements(Amounts offer)
    {
        foreach (Line line in offer.Names.Places)
        {
            if (Names.Find(line.Name) is >= 0 and var place && Notation.Rough(offer[line]) == Notation.Rough(firsts[place].Amount))
            {
                reading.Ledger.Enter(offer[line]);
            }
        }
    }

    private readonly record struct Mention(Amounts Offer, Line Line)
    {
        public Cell Heading => Offer.Names.Heading(Line);

        public Cell Amount => Offer[Line];

        public Cell? Less => Offer.Less is { } at ? Offer.Names[Line, at] : null;
    }
}
