using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>Reads the figures among the places' details, and gives the draft's places their coordinates, ranges and costs.</summary>
internal sealed class PlaceTraits(PlaceDetails details, ProblemDraft draft, Reading reading)
{
    private const string Cure = "Write a number, or leave it empty";

    public IPlace PlaceAt(PlaceKey key) => key.Kind switch
    {
        PlaceKind.Source => draft.Sources[key.Index],
        PlaceKind.Hub => draft.Hubs[key.Index],
        _ => draft.Destinations[key.Index],
    };

    /// <summary>Each place's figure for a trait, with the first cell that gives it. Cells that restate it must agree.</summary>
    public IEnumerable<(Detail Detail, decimal Figure)> Figures(Trait trait) => Agreed(details[trait].GroupBy(detail => detail.Place));

    /// <summary>Each place's sum over the headings of a trait, such as production and handling.</summary>
    public Dictionary<PlaceKey, decimal> Sums(Trait trait) =>
        Agreed(details[trait].GroupBy(detail => (detail.Place, NameIndex.Fold(detail.Heading))))
            .GroupBy(entry => entry.Detail.Place).ToDictionary(place => place.Key, place => place.Sum(entry => entry.Figure));

    /// <summary>The cells of each line that gave a trait.</summary>
    public IEnumerable<(string Heading, string Place)> Lines(Trait trait) =>
        details[trait].GroupBy(detail => (detail.Heading, detail.Cell.Grid, detail.Place.Kind))
            .Select(line => (line.Key.Heading, line.Key.Grid.PlaceOf(Area.Between(line.First().Cell, line.Last().Cell))));

    public void Note(Trait trait, string what) =>
        reading.Origins.AddRange(Lines(trait).Select(line => $"{what} from {line.Place} ({Quote(line.Heading)})"));

    public void SetLocations()
    {
        Trait[] traits = [Trait.Lat, Trait.Lon, Trait.X, Trait.Y];
        var parts = traits.SelectMany(trait => details[trait].Select(detail => (Trait: trait, Detail: detail)));
        foreach (var place in parts.GroupBy(entry => entry.Detail.Place))
        {
            // A place with both pairs is drawn on the globe.
            bool isOnGlobe = place.First().Trait == Trait.Lat;
            Location? location = LocationOf(place.Where(entry => !isOnGlobe || entry.Trait is Trait.Lat or Trait.Lon)
                .DistinctBy(entry => entry.Trait));
            Change(place.Key, source => source with { Location = location }, hub => hub with { Location = location },
                to => to with { Location = location });
        }
    }

    public void SetRanges()
    {
        foreach ((Trait trait, string what) in ((Trait, string)[])
            [(Trait.MustShip, "what sources must ship"), (Trait.UpTo, "the most that destinations take"),
                (Trait.Throughput, "the hubs' capacities")])
        {
            foreach ((Detail detail, decimal figure) in Figures(trait))
            {
                decimal bound = figure >= 0 ? figure
                    : throw new InputException(
                        detail.Cell.Place,
                        $"{Describe(detail)} is {detail.Cell.Text}, which is negative",
                        "Write a number, 0 or more");
                Change(detail.Place, source => source with { MustShip = bound }, hub => hub with { Capacity = bound },
                    to => to with { UpTo = bound });
            }

            Note(trait, what);
        }
    }

    /// <summary>Gives sources and hubs their costs per item. A destination has none of its own, so its lanes must carry it.</summary>
    public void SetCosts(Dictionary<PlaceKey, decimal> costs)
    {
        foreach ((PlaceKey place, decimal cost) in costs)
        {
            Change(place, source => source with { Cost = cost }, hub => hub with { Cost = cost }, destination => destination);
        }
    }

    private void Change(PlaceKey key, Func<Source, Source> source, Func<Hub, Hub> hub, Func<Destination, Destination> destination) =>
        _ = key.Kind switch
        {
            PlaceKind.Source => (IPlace)(draft.Sources[key.Index] = source(draft.Sources[key.Index])),
            PlaceKind.Hub => draft.Hubs[key.Index] = hub(draft.Hubs[key.Index]),
            _ => draft.Destinations[key.Index] = destination(draft.Destinations[key.Index]),
        };

    private string Describe(Detail detail) => $"{Quote(detail.Heading)} of {Quote(PlaceAt(detail.Place).Name)}";

    private IEnumerable<(Detail Detail, decimal Figure)> Agreed(IEnumerable<IEnumerable<Detail>> groups)
    {
        decimal Read(Detail detail) => reading.Notation.Read(detail.Cell, () => Describe(detail), Cure);
        static Detail[] Given(IEnumerable<Detail> group) => [.. group.Where(detail => detail.Cell.Kind != CellKind.Closed)];
        foreach (Detail[] group in groups.Select(Given).Where(group => group.Length > 0))
        {
            (Cell first, decimal figure) = (group[0].Cell, Read(group[0]));
            foreach (Detail again in group.Skip(1).Where(detail => Read(detail) != figure))
            {
                throw new InputException(
                    again.Cell.Place,
                    $"{Describe(again)} is {again.Cell.Text} here, but {first.Text} at {first.Place}",
                    "Keep one");
            }

            yield return (group[0], figure);
        }
    }

    private Location? LocationOf(IEnumerable<(Trait Trait, Detail Detail)> parts)
    {
        Coordinates coordinates = default;
        foreach ((Trait trait, Detail detail) in parts)
        {
            (Cell cell, string key) = (detail.Cell, trait.ToString().ToLowerInvariant());
            Spelling spelling = cell.Grid.Store.SpellingOf(cell.Code);
            bool comma = spelling == Spelling.Comma
                || (spelling == Spelling.Either && cell.Text.Contains(',') && cell.Grid.Separator != ',');
            coordinates.Set(key, spelling != Spelling.NotANumber
                ? NumberText.Simplified(cell.Text, comma ? ',' : '.')
                : throw Notation.NotANumber(cell, $"the {key} of {Quote(PlaceAt(detail.Place).Name)}", Cure));
        }

        Detail first = parts.First().Detail;
        return coordinates.Check(out Location? location) is { } fault
            ? throw new InputException(first.Cell.Place, $"{Quote(PlaceAt(first.Place).Name)} {fault}", Coordinates.Cure)
            : location;
    }
}
