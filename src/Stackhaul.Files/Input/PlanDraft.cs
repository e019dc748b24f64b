using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Input;

/// <summary>Gathers a plan from any format. Places in the file come as functions, as only a fault needs them spelt out.</summary>
internal sealed class PlanDraft(Problem problem)
{
    private const int NoSource = -1;

    private readonly PlaceNames names = new(problem.Sources, problem.Hubs, problem.Destinations, problem.IsNetwork);
    private readonly HashSet<(int Source, int Destination)> listed = [];
    private readonly HashSet<(int Source, int Destination)> promised = [];
    private readonly List<Shipment> shipments = [];
    private readonly List<Shortfall> unmet = [];
    private readonly List<Bonus> bonuses = [];

    public decimal? LeaderCost { get; set; }

    public decimal? FollowerObjective { get; set; }

    /// <summary>Adds a shipment, or unmet demand if it comes from nowhere.</summary>
    public void Add(string? from, string to, decimal quantity, Func<string> place)
    {
        (int source, int destination) = Find(from, to, place);
        string What() => from is null ? $"the unmet demand of {Quote(to)}" : $"the shipment from {Quote(from)} to {Quote(to)}";
        if (from is null && destination >= problem.Destinations.Count)
        {
            throw new InputException(place(), $"{Quote(to)} has unmet demand, but is no destination", "Say where the goods come from");
        }

        if (quantity < 0)
        {
            throw new InputException(place(), $"{What()} is {Show(quantity)}, which is negative", "Write a quantity of 0 or more");
        }

        if (!listed.Add((source, destination)))
        {
            throw new InputException(place(), $"{What()} is listed twice", "List it once, with the whole quantity");
        }

        if (quantity > 0 && from is null)
        {
            unmet.Add(new Shortfall(destination, quantity));
        }
        else if (quantity > 0)
        {
            shipments.Add(new Shipment(source, destination, quantity));
        }
    }

    /// <summary>Adds what the plan promises the carrier for each item on a lane. A bonus of 0 is none.</summary>
    public void AddBonus(string from, string to, decimal perItem, Func<string> place)
    {
        (int source, int destination) = Find(from, to, place);
        string What() => $"the bonus from {Quote(from)} to {Quote(to)}";
        if (perItem < 0)
        {
            throw new InputException(place(), $"{What()} is {Show(perItem)}, which is negative", "Write a bonus of 0 or more");
        }

        if (!promised.Add((source, destination)))
        {
            throw new InputException(place(), $"{What()} is listed twice", "List it once, with the whole bonus per item");
        }

        if (perItem > 0)
        {
            bonuses.Add(new Bonus(source, destination, perItem));
        }
    }

    public ProposedPlan Finish() =>
        new(shipments) { Unmet = unmet, Bonuses = bonuses, LeaderCost = LeaderCost, FollowerObjective = FollowerObjective };

    private (int Source, int Destination) Find(string? from, string to, Func<string> place) => (
        from is null ? NoSource : names.Row(from) is >= 0 and int row ? row : throw names.UnknownSender(place(), from),
        names.Column(to) is >= 0 and int column ? column : throw names.UnknownReceiver(place(), to));
}
