using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Input;

/// <summary>Measures a draft's lanes where it has only coordinates, and turns its distances into money where it has a rate.</summary>
internal static class Distances
{
    private const double EarthRadiusKm = 6371;
    private const int Places = 3;

    // Further than this, a double has no three decimals to give.
    private const double Longest = 1e12;

    public static void Settle(ProblemDraft draft, ReadOptions options)
    {
        if (draft.Cost is null || draft.LanesLackFigures)
        {
            MeasureLanes(draft);
        }

        if (options.Rate is { } rate)
        {
            draft.Rate = rate;
            draft.SourceRates.Clear();
        }

        if (draft.Rate is not null || draft.SourceRates.Count > 0)
        {
            Price(draft);
        }
        else if (draft.Options.Measure == Measure.Distance && FirstWithACost(draft) is { } name)
        {
            throw new InputException(
                draft.Place,
                $"{Quote(name)} has a cost per item, which cannot be added to the distances of the lanes",
                "Give a rate per item and unit of distance, such as --rate 1.5")
            {
                Choices = [ReadChoice.Rate],
            };
        }
    }

    private static string? FirstWithACost(ProblemDraft draft) =>
        draft.Sources.Find(source => source.Cost != 0)?.Name ?? draft.Hubs.Find(hub => hub.Cost != 0)?.Name;

    private static void MeasureLanes(ProblemDraft draft)
    {
        (IPlace[] senders, IPlace[] receivers) = (draft.Senders(), draft.Receivers());
        bool onGlobe = CheckCoordinates(draft, [.. senders, .. receivers]);
        decimal? Length(int row, int column) => Between(senders[row].Location!, receivers[column].Location!) is < Longest and var length
            ? new decimal(1, 0, 0, isNegative: false, Places) * (long)Math.Round(length * Math.Pow(10, Places), MidpointRounding.AwayFromZero)
            : throw new InputException(
                draft.Place,
                $"{Quote(senders[row].Name)} and {Quote(receivers[column].Name)} are more than {Longest:0e0} apart",
                "State the coordinates in a larger unit");
        if (draft.Cost is null)
        {
            Limits.CheckTable(draft.Place, senders.Length, receivers.Length);
        }

        draft.Cost = draft.Cost?.Select(lane => Length(lane.Row, lane.Column))
            ?? LaneTable.FromFunction(senders.Length, receivers.Length, Length);
        draft.Options = draft.Options with { Measure = Measure.Distance, DistanceUnit = onGlobe ? "km" : draft.Options.DistanceUnit };
        draft.Origins.Add(onGlobe
            ? "distances from the coordinates, in great-circle kilometres to three decimals"
            : "distances from the coordinates, in straight lines to three decimals");
    }

    /// <summary>Returns whether the places are on the globe.</summary>
    private static bool CheckCoordinates(ProblemDraft draft, IPlace[] places)
    {
        if (Array.Find(places, place => place.Location is null) is { } lost)
        {
            throw new InputException(
                draft.Place,
                $"there are no costs, and {Quote(lost.Name)} has no coordinates to measure distances from",
                "Give the costs, or x and y (or lat and lon) for every place");
        }

        IPlace? onGlobe = Array.Find(places, place => place.Location!.IsGeographic);
        if (onGlobe is not null && Array.Find(places, place => !place.Location!.IsGeographic) is { } onPlane)
        {
            throw new InputException(
                draft.Place,
                $"there are no costs, and no distance lies between the x and y of {Quote(onPlane.Name)} and the lat and lon of {Quote(onGlobe.Name)}",
                "Give the costs, or one kind of coordinates for every place");
        }

        return onGlobe is not null;
    }

    private static double Between(Location from, Location to)
    {
        if (!from.IsGeographic)
        {
            return double.Hypot(from.X - to.X, from.Y - to.Y);
        }

        static double Haversine(double degrees) => Math.Pow(double.SinPi(degrees / 360), 2);
        double haversine = Haversine(to.Y - from.Y) + (double.CosPi(from.Y / 180) * double.CosPi(to.Y / 180) * Haversine(to.X - from.X));
        return 2 * EarthRadiusKm * Math.Asin(Math.Sqrt(Math.Min(1, haversine)));
    }

    private static void Price(ProblemDraft draft)
    {
        if (draft.Options.Measure != Measure.Distance)
        {
            throw new InputException(
                draft.Place,
                $"a rate turns distances into money, but the lanes' figures are {(draft.Options.Measure == Measure.Profit ? "profits" : "costs")}",
                "Leave out the rate, or mark them as distances: the heading Distance in a sheet, or \"measure\": \"distance\" in JSON");
        }

        foreach (decimal rate in draft.SourceRates.Values.Append(draft.Rate ?? 0).Where(rate => rate < 0))
        {
            throw new InputException(draft.Place, $"a rate is {Show(rate)}, which is negative", "Give a rate of 0 or more");
        }

        IPlace[] senders = draft.Senders();
        decimal RateFrom(int row) => draft.SourceRates.TryGetValue(row, out decimal own) ? own : draft.Rate ?? throw new InputException(
            draft.Place,
            $"some places have a rate, but {Quote(senders[row].Name)} has none",
            "Give it one, or give a rate for the whole problem");
        draft.Cost = draft.Cost!.Select(lane => Times(draft, lane.Figure, RateFrom(lane.Row)));
        draft.Origins.Add(draft.SourceRates.Count > 0
            ? "costs as each distance times its source's rate"
            : $"costs as each distance times the rate {Show(draft.Rate.GetValueOrDefault())}");
        draft.Options = draft.Options with { Measure = Measure.Cost, DistanceUnit = null };
    }

    private static decimal Times(ProblemDraft draft, decimal distance, decimal rate)
    {
        string Product() => $"{Show(distance)} × {Show(rate)}";
        if (Math.Abs((double)distance * (double)rate) >= Limits.LargestNumber)
        {
            throw new InputException(
                draft.Place, $"a distance times its rate is {Product()}, {ExactNumber.TooLong}", ExactNumber.TooLongCure);
        }

        // A product that keeps all of its factors' decimal places was not rounded.
        decimal cost = distance * rate;
        if (distance != 0 && rate != 0 && cost.Scale < distance.Scale + rate.Scale)
        {
            draft.LongFigures.Add(cost, () => Product());
        }

        return cost;
    }
}
