using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>What a place may have beside its amount.</summary>
internal enum Trait
{
    Cost,
    Revenue,
    Rate,
    MustShip,
    UpTo,
    Throughput,
    ServedBy,
    Carrier,

    /// <summary>The sign between what a plan uses and the amount.</summary>
    Sign,
    X,
    Y,
    Lat,
    Lon,
}

/// <summary>A cell that gives a place a trait, and the heading of its line.</summary>
internal readonly record struct Detail(PlaceKey Place, string Heading, Cell Cell)
{
    /// <summary>For a sign: whether it stands in a column, between its left and right neighbours.</summary>
    public bool IsInColumn { get; init; }
}

/// <summary>
/// Gathers the places' traits from every line that runs along their names: a column of a list, a margin of a table, or a column of a
/// list of lanes. A line that fits no trait is left to the <see cref="Audit"/>.
/// </summary>
internal sealed class PlaceDetails
{
    private readonly Dictionary<Trait, List<Detail>> details = [];
    private readonly Casting casting;
    private readonly Places places;
    private readonly Reading reading;
    private readonly bool takesRates;

    /// <param name="casting">The lanes' cells must have been taken, so that a place called X is not mistaken for a coordinate.</param>
    /// <param name="places">The places.</param>
    /// <param name="reading">The reading.</param>
    /// <param name="takesRates">Whether the leader's figures may be distances.</param>
    public PlaceDetails(Casting casting, Places places, Reading reading, bool takesRates)
    {
        (this.casting, this.places, this.reading, this.takesRates) = (casting, places, reading, takesRates);
        foreach (Table table in casting.Blocks.Tables)
        {
            foreach ((Axis names, Func<string, Word, PlaceKey?> find) in AxesOfPlaces(table))
            {
                GatherAlong(table, names, find);
            }
        }

        casting.All.Select(figures => figures.Block).OfType<LaneList>().Distinct().ToList().ForEach(GatherFromLanes);
    }

    public IReadOnlyList<Detail> this[Trait trait] => details.GetValueOrDefault(trait) ?? [];

    private static Dimension DimensionOf(Trait trait) => trait switch
    {
        Trait.Cost or Trait.Revenue => Dimension.Money,
        Trait.MustShip or Trait.UpTo or Trait.Throughput => Dimension.Amount,
        _ => Dimension.Any,
    };

    /// <summary>The edges of a table that name places, each with the way to find them.</summary>
    private IEnumerable<(Axis Names, Func<string, Word, PlaceKey?> Find)> AxesOfPlaces(Table table)
    {
        List<(Axis Names, Word Side)> known = casting.Matrices.TryGetValue(table, out bool rowsAreDestinations)
            ? [(table.Rows, rowsAreDestinations ? Word.Demand : Word.Supply),
                (table.Columns, rowsAreDestinations ? Word.Supply : Word.Demand)]
            : [.. places.Offers.Where(offer => offer.Table == table).Select(offer => (offer.Names, offer.Side)).Distinct(),
                .. places.HubLists.Where(list => list.Table == table).Select(list => (list.Names, Word.Supply))];
        if (known.Count > 0)
        {
            return known.Select(edge => (edge.Names, (Func<string, Word, PlaceKey?>)((name, _) => Find(edge.Side, name))));
        }

        Word side = Amounts.SideOfRows(table);
        return table.Axes.Where(axis => axis.Firm.Any(line => places.Has(line.Name)))
            .Select(axis => (axis, (Func<string, Word,
                PlaceKey?>)((name, word) => FindOnEitherSide(name, word, axis.IsRows ? side : Word.None))));
    }

    private PlaceKey? Find(Word side, string name) => places[side].Find(name) is >= 0 and var index ? places[side].KeyOf(index) : null;

    /// <summary>Where a source and a destination share a name, the heading or the list's caption must tell which is meant.</summary>
    private PlaceKey? FindOnEitherSide(string name, Word heading, Word caption)
    {
        (PlaceKey? sender, PlaceKey? receiver) = (Find(Word.Supply, name), Find(Word.Demand, name));
        return sender is null || receiver is null || sender == receiver ? sender ?? receiver
            : heading is Word.ServedBy or Word.Carrier || caption == Word.Demand ? receiver
            : caption == Word.Supply ? sender
            : null;
    }

    private void GatherAlong(Table table, Axis names, Func<string, Word, PlaceKey?> find)
    {
        Axis across = table.Across(names);
        bool isKnown = casting.Matrices.ContainsKey(table) || places.Offers.Exists(offer => offer.Table == table);
        foreach (Line line in across.Margins.Concat(across.Places.Where(line => isKnown || !places.Has(line.Name))))
        {
            Trait?[] traits = [.. Enum.GetValues<PlaceKind>().Select(kind => TraitOf(line, kind, casting.Plans.Contains(table)))];
            foreach (Line place in Array.Exists(traits, trait => trait is not null) ? names.Places : [])
            {
                if (find(place.Name, line.Word) is { } key && traits[(int)key.Kind] is { } trait)
                {
                    Add(trait, new Detail(key, line.Name, names[place, line.At].Shown) { IsInColumn = names.IsRows });
                }
            }
        }
    }

    /// <summary>A list of lanes repeats on each row what belongs to one end, as it does the amounts.</summary>
    private void GatherFromLanes(LaneList list)
    {
        foreach (Line column in list.Columns.Where(column =>
            column.Word is Word.ServedBy or Word.Carrier or Word.Supply or Word.Demand))
        {
            (Word side, int end, PlaceKind kind) =
                column.Word == Word.Supply ? (Word.Supply, list.From, PlaceKind.Source) : (Word.Demand, list.To, PlaceKind.Destination);
            if (TraitOf(column, kind, bordersPlan: false) is not { } trait)
            {
                continue;
            }

            foreach (int row in list.Rows.Where(list.IsLane))
            {
                if (Find(side, list.Grid[row, end].Shown.Name) is { } key && key.Kind == kind)
                {
                    Add(trait, new Detail(key, column.Name, list.Grid[row, column.At].Shown));
                }
            }
        }
    }

    private void Add(Trait trait, Detail detail)
    {
        // In a formula, a bare "Cost" is what the plan comes to.
        Cell cell = detail.Cell;
        bool isResult = trait is Trait.Cost or Trait.Revenue && cell.HasFormula && !Vocabulary.IsPerItem(detail.Heading);
        if (cell.IsEmpty || isResult || (reading.Ledger.Has(cell) && cell.IsEntry) || (trait == Trait.Sign && cell.Word != Word.Sign))
        {
            return;
        }

        (details.GetValueOrDefault(trait) ?? (details[trait] = [])).Add(detail);
        if (trait is Trait.X or Trait.Y or Trait.Lat or Trait.Lon or Trait.ServedBy or Trait.Carrier)
        {
            // 47.113 is a latitude in any country, and says nothing of the file's decimal mark.
            reading.Ledger.Enter(cell);
        }
        else
        {
            reading.Take(cell, DimensionOf(trait));
        }
    }

    private Trait? TraitOf(Line line, PlaceKind kind, bool bordersPlan) => line.Word switch
    {
        Word.X => Trait.X,
        Word.Y => Trait.Y,
        Word.Lat => Trait.Lat,
        Word.Lon => Trait.Lon,
        Word.ServedBy when kind == PlaceKind.Destination => Trait.ServedBy,
        Word.Carrier when kind == PlaceKind.Destination => Trait.Carrier,
        _ when casting.FollowersOnly => null,
        Word.Sign => kind == PlaceKind.Hub ? null : Trait.Sign,
        _ => BoundOf(line, kind) ?? (bordersPlan && !Vocabulary.IsPerItem(line.Name) ? null : MoneyOf(line, kind)),
    };

    private static Trait? BoundOf(Line line, PlaceKind kind) => (kind, Vocabulary.Of(line.Name)) switch
    {
        // A least stock is one that stays.
        (PlaceKind.Source, Word.Minimum or Word.Supply)
            when Vocabulary.BoundIn(line.Name) == Part.Least && !Vocabulary.Mentions(line.Name, Part.Holding) => Trait.MustShip,
        (PlaceKind.Destination, Word.Limit or Word.Demand) when Vocabulary.BoundIn(line.Name) == Part.Most => Trait.UpTo,
        (PlaceKind.Hub, Word.Limit) => Trait.Throughput,
        (PlaceKind.Hub, Word.Supply) when Vocabulary.Mentions(line.Name, Part.Capacity | Part.Most) => Trait.Throughput,
        _ => null,
    };

    private Trait? MoneyOf(Line line, PlaceKind kind)
    {
        Part parts = Vocabulary.PartsIn(line.Name);
        if (Units.RateIn(line.Name) is not null || (line.Word == Word.Distance && !parts.Has(Part.Distance)))
        {
            return takesRates && kind != PlaceKind.Destination ? Trait.Rate : null;
        }

        bool isPerItem = Vocabulary.IsPerItem(line.Name);
        bool isPrice = line.Word is Word.Revenue or Word.Profit
            ? isPerItem || parts.Has(Part.Price)
            : line.Word == Word.Cost && parts.Has(Part.Price);
        return kind switch
        {
            PlaceKind.Destination when isPrice => Trait.Revenue,
            PlaceKind.Destination => Vocabulary.IsCostPerItem(line.Name) ? Trait.Cost : null,
            _ => Vocabulary.IsCostPerItem(line.Name) || (line.Word == Word.Cost && !parts.Has(Part.Holding | Part.Period))
                ? Trait.Cost
                : null,
        };
    }
}
