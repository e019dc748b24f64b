using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>
/// Brings in all else that the leader pays or earns per item: rates for distances, the places' costs, and selling prices.
/// </summary>
internal sealed class Pricing(LeaderReader leader, PlaceTraits traits, Places places, Reading reading)
{
    /// <summary>A bare "Cost" that is this many times the dearest lane's is more likely that of opening the place.</summary>
    private const int SuspiciousRatio = 20;

    /// <summary>Miles into kilometres never comes out even.</summary>
    private const int RateDecimals = 12;

    private readonly ProblemDraft draft = places.Draft;

    private bool AreDistances => draft.Options.Measure == Measure.Distance;

    /// <summary>
    /// Whether a rate applies: to distances, and to figures with no heading if the rate says that it is for a distance.
    /// </summary>
    public static bool TakesRate(LeaderReader leader, string heading) =>
        leader[Role.Rate] is null && (leader.Measure == Measure.Distance
            || (leader.Measure is null && Units.RateIn(heading) is not null));

    public void Apply(Setting? rate)
    {
        SetRates(rate);
        Dictionary<PlaceKey, decimal> costs = PlaceCosts();
        traits.SetCosts(costs);
        AddToLanes(costs, traits.Sums(Trait.Revenue));
    }

    private void SetRates(Setting? setting)
    {
        if (leader[Role.Rate] is { } laneRates)
        {
            LaneTable rates = laneRates.Read();
            decimal scale = Scale(laneRates.Blocks[0].Heading);
            draft.Cost = draft.Cost!.Select(lane => lane.Figure * scale * FigureAt(laneRates, rates, lane, "rate"));
            draft.Options = draft.Options with { Measure = Measure.Cost, DistanceUnit = null };
            reading.Origins.Add($"costs as each distance times its rate from {laneRates.Place}");
            NoteCurrency(laneRates.Blocks[0].Heading, laneRates.All.First().Cell);
        }

        if (setting is { Label: var label, Value: var value })
        {
            draft.Rate = RateOf(label.Text, value, reading.Notation.Read(value, () => "the rate", "Write a number, 0 or more"));
            reading.Origins.Add($"the rate from {value.Place} ({Quote(label.Text)})");
        }

        foreach ((Detail detail, decimal figure) in traits.Figures(Trait.Rate))
        {
            int row = detail.Place.Index + (detail.Place.Kind == PlaceKind.Hub ? draft.Sources.Count : 0);
            draft.SourceRates[row] = RateOf(detail.Heading, detail.Cell, figure);
        }

        traits.Note(Trait.Rate, "rates");
        if ((draft.Rate ?? reading.Options.Rate) is not null || draft.SourceRates.Count > 0)
        {
            TakeForDistances();
        }
    }

    private void TakeForDistances()
    {
        if (leader.Measure is null)
        {
            draft.Options = draft.Options with { Measure = Measure.Distance };
            if (reading.Options.Rate is null)
            {
                reading.Warnings.Add($"The figures at {leader.Main!.Place} were taken for distances, as there is a rate for "
                    + "them. If they are costs already, head them Cost.");
            }
        }
    }

    private decimal RateOf(string heading, Cell cell, decimal figure)
    {
        NoteCurrency(heading, cell);
        return figure * Scale($"{heading} {cell.Text}");
    }

    private void NoteCurrency(string heading, Cell cell) => draft.Options = draft.Options with
    {
        Currency = draft.Options.Currency ?? Units.CurrencyIn($"{cell.Text} {heading}") ?? cell.FormatCurrency,
    };

    /// <summary>How many of a rate's distances there are in one of the lanes': 0.001 for a rate per km on lanes in metres.</summary>
    private decimal Scale(string heading)
    {
        (int count, Length? rateUnit) = Units.RateIn(heading) ?? (1, null);
        bool isOnGlobe = leader.Main is null && draft.Sources[0].Location is { IsGeographic: true };
        Length? laneUnit = isOnGlobe ? Length.Kilometre : Units.LengthIn(leader.Heading) ?? Units.LengthOf(draft.Options.DistanceUnit);
        decimal scale = (rateUnit is null || laneUnit is null ? 1 : laneUnit.Metres / rateUnit.Metres)
            * (Units.RateIn(heading) is null ? 1 : Units.MultipleIn(leader.Heading)) / count;
        scale = Math.Round(scale, RateDecimals);
        if (scale != 1)
        {
            string factor = Text.Plain.Number(scale);
            reading.Warnings.Add($"The rate is for another unit of distance than the lanes have, so it was multiplied by {factor}.");
        }

        return scale;
    }

    private Dictionary<PlaceKey, decimal> PlaceCosts()
    {
        Dictionary<PlaceKey, decimal> costs = traits.Sums(Trait.Cost);
        foreach ((string heading, string place) in traits.Lines(Trait.Cost))
        {
            bool isMaking = Vocabulary.Mentions(heading, Part.Making);
            if (Vocabulary.Mentions(leader.Heading, isMaking ? Part.Total | Part.Making : Part.Total))
            {
                reading.Warnings.Add($"{Quote(heading)} ({place}) was not added, as {Quote(leader.Heading)} seems to include it.");
                return [];
            }

            if (!Vocabulary.IsCostPerItem(heading))
            {
                CheckBareCost(heading, place, costs.Values.DefaultIfEmpty().Max());
            }
            else if (LanesHaveFormulas() || (isMaking && leader.Measure == Measure.Profit))
            {
                reading.Warnings.Add($"{Quote(heading)} ({place}) is paid on top of the lanes' figures. If they include it "
                    + "already, remove it.");
            }
        }

        traits.Note(Trait.Cost, "costs per item");
        return costs;
    }

    private bool LanesHaveFormulas() => leader.Main is { } main && main.All.Any(lane => lane.Cell.HasFormula);

    private void CheckBareCost(string heading, string place, decimal dearest)
    {
        const string cure = "Head it Cost per item or Fixed cost";
        decimal dearestLane = draft.Cost?.Figures().Select(lane => Math.Abs(lane.Figure)).DefaultIfEmpty().Max() ?? 0;
        reading.Warnings.Add(dearest / SuspiciousRatio <= dearestLane && !AreDistances
            ? $"{Quote(heading)} ({place}) was taken for a cost on each item that leaves the place. {cure}, to be sure."
            : throw new InputException(
                place,
                $"{Quote(heading)} could be a cost on each item, or the fixed cost of using the place",
                cure));
    }

    /// <summary>
    /// The model has no place for these but on the lanes: surcharges, revenues, and what a destination costs or pays.
    /// </summary>
    private void AddToLanes(Dictionary<PlaceKey, decimal> costs, Dictionary<PlaceKey, decimal> prices)
    {
        (LaneCells? surcharges, LaneCells? revenues) = (leader[Role.Surcharge], leader[Role.Revenue]);
        if (surcharges is null && revenues is null && prices.Count == 0 && costs.Keys.All(place => place.Kind != PlaceKind.Destination))
        {
            return;
        }

        RequireMoney(prices);
        (LaneTable? surcharge, LaneTable? revenue) = (surcharges?.Read(), revenues?.Read());
        decimal GainAt(PlaceKey place) =>
            place.Kind == PlaceKind.Destination ? prices.GetValueOrDefault(place) - costs.GetValueOrDefault(place) : 0;
        decimal Gain(LaneFigure lane) => GainAt(places.Receivers.KeyOf(lane.Column)) - GainAt(places.Senders.KeyOf(lane.Row))
            + (revenue is null ? 0 : FigureAt(revenues!, revenue, lane, "revenue")) - (surcharge?[lane.Row, lane.Column] ?? 0);
        bool wereProfits = draft.Options.Measure == Measure.Profit;
        bool areProfits = wereProfits || revenue is not null || prices.Count > 0;
        decimal Profit(LaneFigure lane) => Gain(lane) + (wereProfits ? lane.Figure : -lane.Figure);
        draft.Cost = draft.Cost!.Select(lane => areProfits ? Profit(lane) : -Profit(lane));
        draft.Options = draft.Options with { Measure = areProfits ? Measure.Profit : Measure.Cost };
        if (surcharges is not null)
        {
            reading.Origins.Add($"further costs from {surcharges.Place}");
        }

        if (revenues is not null)
        {
            reading.Origins.Add($"revenues from {revenues.Place}");
        }

        traits.Note(Trait.Revenue, "selling prices");
        if (areProfits && !wereProfits)
        {
            reading.Notes.Add("each lane's profit as its revenue less its costs");
        }
    }

    private void RequireMoney(Dictionary<PlaceKey, decimal> prices)
    {
        if (prices.Count > 0 && (draft.Options.Measure == Measure.Profit || prices.Count < draft.Destinations.Count))
        {
            (string heading, string place) = traits.Lines(Trait.Revenue).First();
            throw draft.Options.Measure == Measure.Profit
                ? new InputException(
                    place,
                    $"the lanes' profits may or may not include {Quote(heading)}",
                    "Remove it, or give the lanes' costs in place of their profits")
                : new InputException(
                    place,
                    $"some destinations have no {Quote(heading)}",
                    "Give each one its price, or remove them all");
        }

        if (AreDistances)
        {
            // The rate must come first, as money cannot be added to kilometres.
            Distances.Settle(draft, reading.Options);
            draft.Rate = null;
            draft.SourceRates.Clear();
        }

        if (AreDistances)
        {
            throw new InputException(
                draft.Place,
                "there are prices or costs per item, which cannot be added to distances",
                "Give a rate, such as Cost per km");
        }
    }

    private static decimal FigureAt(LaneCells cells, LaneTable table, LaneFigure lane, string what) => table[lane.Row, lane.Column]
        ?? throw new InputException(
            cells.Place,
            $"the lane from {cells.NameOf(lane.Row, lane.Column)} has no {what}",
            "Give it one, or close the lane");
}
