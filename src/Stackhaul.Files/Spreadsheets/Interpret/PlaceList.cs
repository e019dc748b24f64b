using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>The sources or the destinations, gathered from every line that offers their amounts. Lines that restate an amount must agree.</summary>
internal sealed class PlaceList
{
    private const int WidestList = 50;

    private readonly List<List<(Amounts Offer, Line Line)>> mentions = [];
    private readonly Table? costTable;
    private readonly HashSet<Table> matrices;
    private readonly NameIndex inCosts;

    public PlaceList(Word side, Blocks blocks, Casting casting, List<string> warnings)
    {
        (Side, matrices) = (side, casting.Accounted);
        costTable = (casting.Costs[0] as TableFigures)?.Table;
        inCosts = new NameIndex(casting.Costs.SelectMany(costs => costs.Names(side)));

        // A "Capacity" column in the list of destinations offers supplies too, but to the wrong names.
        List<Amounts> all = [.. blocks.Offers.Where(offer => offer.Side == side).GroupBy(offer => (offer.Table ?? (object)offer.Names, offer.Names.IsRows, offer.At))
            .Select(BestNamed)];
        List<Amounts> fitting = all.FindAll(offer => Blocks.Hits(offer.Names.Places, inCosts) > 0) is { Count: > 0 } found ? found : all;
        Reason best = fitting.Min(offer => offer.Reason);
        Offers = [.. fitting.Where(offer => offer.Reason == best).OrderBy(offer => offer.Table == costTable ? 0 : offer.Table?.HasMargin(Word.Sign) == true ? 2 : 1)];
        Offers.ForEach(offer => Gather(offer, warnings));
    }

    /// <summary>Supply or Demand.</summary>
    public Word Side { get; }

    public List<Amounts> Offers { get; }

    public NameIndex Names { get; } = new([]);

    public int Count => mentions.Count;

    public string Kind => Side == Word.Supply ? "source" : "destination";

    public string Amount => Side == Word.Supply ? "supply" : "demand";

    /// <summary>The cell that first names each place.</summary>
    public IEnumerable<Cell> Headings => mentions.Select(place => place[0].Offer.Names.Heading(place[0].Line));

    public IEnumerable<Cell> AmountCells => mentions.SelectMany(place => place.Select(AmountCell));

    /// <summary>The ranges that first gave a place its amount.</summary>
    public string Origin => string.Join(" and ", mentions.Select(place => place[0]).GroupBy(mention => mention.Offer)
        .Select(group => group.Key.Names.Grid.PlaceOf(Area.Between(AmountCell(group.First()), AmountCell(group.Last())))));

    public string PlaceOf(int place) => AmountCell(mentions[place][0]).Place;

    /// <summary>Whether the costs name a place at all.</summary>
    public bool HasLanes(int place) => inCosts.Find(Names.Names[place]) >= 0;

    public decimal ReadAmount(int place, Notation notation, decimal? unit)
    {
        string What() => $"the {Amount} of {Quote(Names.Names[place])}";
        const string cure = "Write a number, 0 or more, and check that its row has a cell under every heading";
        Cell first = AmountCell(mentions[place][0]);
        decimal amount = notation.Read(first, What, cure);
        if (amount < 0 || (unit is { } step && amount % step != 0))
        {
            throw amount < 0
                ? new InputException(first.Place, $"{What()} is {first.Text}, which is negative", "Write a number, 0 or more")
                : new InputException(first.Place, $"{What()} is {first.Text}, which is no multiple of the unit {Show(unit!.Value)}", "Change the amount or the unit");
        }

        // A formula that only copies an amount need not have a stored value.
        foreach (Cell again in mentions[place].Skip(1).Select(AmountCell).Where(cell => cell.Kind is not (CellKind.Unusable or CellKind.Empty)))
        {
            if (notation.Read(again, What, cure) != amount)
            {
                throw new InputException(again.Place, $"{What()} is {again.Text} here, but {first.Text} at {first.Place}", $"Give each {Kind} one {Amount}");
            }
        }

        return amount;
    }

    public Location? ReadLocation(int place)
    {
        Coordinates coordinates = default;
        string? at = null;
        foreach ((Word word, string key) in (ReadOnlySpan<(Word, string)>)[(Word.Lat, "lat"), (Word.Lon, "lon"), (Word.X, "x"), (Word.Y, "y")])
        {
            // A list with both pairs is drawn on the globe.
            if (Beside(place, word) is { IsEmpty: false } cell && !(word is Word.X or Word.Y && Beside(place, Word.Lat) is { IsEmpty: false }))
            {
                Spelling spelling = cell.Grid.Store.SpellingOf(cell.Code);
                bool comma = spelling == Spelling.Comma || (spelling == Spelling.Either && cell.Text.Contains(',') && cell.Grid.Separator != ',');
                at ??= cell.Place;
                coordinates.Set(key, spelling != Spelling.NotANumber
                    ? NumberText.Simplified(cell.Text, comma ? ',' : '.')
                    : throw Notation.NotANumber(cell, $"the {key} of {Quote(Names.Names[place])}", "Write a number, or leave it empty"));
            }
        }

        return coordinates.Check(out Location? location) is { } fault ? throw new InputException(at!, $"{Quote(Names.Names[place])} {fault}", Coordinates.Cure) : location;
    }

    /// <summary>A place's cell in a line that runs beside its amount, such as "Served by"; null if there is no such line.</summary>
    public Cell? Beside(int place, Word word)
    {
        foreach ((Amounts offer, Line line) in mentions[place])
        {
            // In a table of costs or shipments, X is a place. In a list it is a coordinate wherever it stands.
            Axis? across = offer.Table?.Across(offer.Names);
            bool isList = !matrices.Contains(offer.Table!) && across?.Places.Count < WidestList && !offer.Table!.Across(across).Margins.Exists(margin => margin.Word.IsAmount());
            foreach (Line beside in across is null ? [] : across.Margins.Concat(isList ? across.Places : []).Where(other => other.Word == word))
            {
                return offer.Names[line, beside.At].Shown;
            }
        }

        return null;
    }

    public InputException Unknown(Cell cell, string name) => name.Length == 0 ? Nameless(cell) : new InputException(
        cell.Place,
        $"{Quote(name)} is not among the {Kind}s that have a {Amount} ({Origin})",
        WithSuggestion($"Correct the name, or give it a {Amount}", name, Names.Names));

    public InputException Repeated(Cell cell, string name) => new(cell.Place, $"two {Kind}s are named {Quote(name)}", "Rename one, or merge them");

    /// <summary>Checks a row of a table against its header, unless signs stand in columns that have no heading.</summary>
    public void CheckWidth(Table table, Line row, int lastNeeded)
    {
        IEnumerable<int> headed = table.Columns.Margins.Where(margin => margin.Word != Word.None).Select(margin => margin.At)
            .Concat(Offers.Where(offer => offer.Names == table.Rows).Select(offer => offer.At)).Append(table.Columns.Places is [.., var last] ? last.At : 0);
        int lastHeaded = table.Columns.HasMargin(Word.Sign) ? table.Area.Right : Math.Max(headed.Max(), table.Rows.Heading(row).Column);
        LaneFigures.CheckWidth(table.Grid, table.Columns.Heading(row).Row, row.At, lastNeeded, lastHeaded, () => Quote(row.Name));
    }

    private static Cell AmountCell((Amounts Offer, Line Line) mention) => mention.Offer.Names[mention.Line, mention.Offer.At].Shown;

    /// <summary>Of one line of amounts under different columns of names, the one whose names the costs use.</summary>
    private Amounts BestNamed(IEnumerable<Amounts> namings) => namings.First().Table == costTable
        ? namings.First()
        : namings.MaxBy(offer => Blocks.Hits(offer.Names.Places.DistinctBy(line => line.Name), inCosts))!;

    private InputException Nameless(Cell cell) => new(cell.Place, $"a {Kind} has no name", "Write its name here");

    private void Gather(Amounts offer, List<string> warnings)
    {
        // One line with an amount and no name may hold the grand total; several are places.
        if (offer.Table is { } costs && costs == costTable && !costs.HasMargin(Word.Sign)
            && offer.Names.Margins.FindAll(line => line.Word == Word.None && offer.Names[line, offer.At].IsFigure) is [var nameless, _, ..])
        {
            throw Nameless(offer.Names.Heading(nameless));
        }

        HashSet<int> seen = [];
        foreach (Line line in offer.Names.Places.Where(line => IsPlace(offer, line, warnings)))
        {
            // Names in apostrophes keep their letter case; others that differ only so are one name.
            Cell heading = offer.Names.Heading(line);
            int place = heading.Text is ['\'', .., '\''] && Names.TryAdd(line.Name) ? -1 : Names.Find(line.Name);
            if (place < 0)
            {
                Names.TryAdd(string.IsNullOrWhiteSpace(line.Name) ? throw Nameless(heading) : line.Name);
                place = mentions.Count;
                mentions.Add([]);
            }

            mentions[place].Add(seen.Add(place) || offer.Table is null ? (offer, line) : throw Repeated(heading, line.Name));
            if (offer.Table is { } table && offer.Names.IsRows)
            {
                CheckWidth(table, line, lastNeeded: -1);
            }
        }
    }

    private bool IsPlace(Amounts offer, Line line, List<string> warnings)
    {
        Cell amount = offer.Names[line, offer.At].Shown;
        if (offer.Table is not null && offer.Table == costTable)
        {
            return line.Standing != Standing.Outer || !amount.IsFigure ? line.Standing == Standing.Firm || amount.IsFigure : throw new InputException(
                offer.Names.Heading(line).Place,
                $"the {offer.Names.Noun} {Quote(line.Name)} has a {Amount}, but lies beyond the table's margin, so it may be a {Kind} or a total",
                $"Move it among the other {Kind}s, or head it Total");
        }

        if (inCosts.Find(line.Name) >= 0)
        {
            return !amount.IsEmpty || (line.Standing == Standing.Firm && !offer.IsMixed);
        }

        if (line.Standing != Standing.Firm && amount.IsFigure && !offer.IsMixed && offer.Table?.HasMargin(Word.Sign) != true)
        {
            warnings.Add($"{Quote(line.Name)} ({amount.Place}) was not read, as it stands apart from the other {Kind}s and has no costs.");
        }

        return line.Standing == Standing.Firm && !amount.IsEmpty && !offer.IsMixed;
    }
}
