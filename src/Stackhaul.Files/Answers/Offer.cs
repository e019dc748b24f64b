using Stackhaul.Files.Text;

namespace Stackhaul.Files.Answers;

/// <summary>A bonus on one lane, and what it comes to.</summary>
internal sealed record OfferLine(string From, string To, string Carrier, decimal PerItem, decimal Quantity)
{
    public Exact Total => (Exact)PerItem * Quantity;
}

/// <summary>Bonuses in the form in which they can be sent to the carrier.</summary>
internal sealed class Offer
{
    private const decimal Cent = 0.01m;

    private Offer(string title, IReadOnlyList<OfferLine> lines) => (Title, Lines) = (title, lines);

    public string Title { get; }

    public IReadOnlyList<OfferLine> Lines { get; }

    public Exact Total => Exact.Sum(Lines, line => line.Total);

    public Exact Quantity => Exact.Sum(Lines, line => line.Quantity);

    /// <summary>The bonuses, on the quantities of some shipments; null if there are none.</summary>
    public static Offer? Of(string title, Problem problem, IReadOnlyList<Bonus> bonuses, IReadOnlyList<Shipment> shipments)
    {
        if (bonuses.Count == 0)
        {
            return null;
        }

        Dictionary<(int, int), decimal> quantities = LaneChange.ByLane(shipments);
        OfferLine LineOf(Bonus bonus) => new(
            problem.Sources[bonus.Source].Name,
            problem.Destinations[bonus.Destination].Name,
            Share.LabelOf(problem, problem.CarrierOf(bonus.Destination)),
            bonus.PerItem,
            quantities.GetValueOrDefault((bonus.Source, bonus.Destination)));
        return new Offer(title, [.. bonuses.Select(LineOf)]);
    }

    /// <summary>What to know before sending the least bonuses that buy a plan.</summary>
    public Remark SmallPrint(Terms terms)
    {
        Sentence currency = $"The bonuses are right only if the carrier's costs are in your currency.";
        Sentence margin = $"At these amounts it is merely indifferent between your lanes and its own choice.";
        string lanes = Lines.Count == 1 ? "this lane" : "each of these lanes";
        Amount cents = terms.Size((Quantity * Cent).Padded(Cent.Scale));
        return new Remark($"{currency} {margin} One more cent an item on {lanes} would cost you {cents}.", IsCaution: true);
    }
}
