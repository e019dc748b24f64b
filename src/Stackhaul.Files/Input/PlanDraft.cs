using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Input;

/// <summary>Gathers a plan from any format. Places in the file come as functions, as only a fault needs them spelt out.</summary>
internal sealed class PlanDraft(Problem problem)
{
    private const int NoSource = -1;

    private readonly NameIndex sources = new(problem.Sources.Select(source => source.Name));
    private readonly NameIndex destinations = new(problem.Destinations.Select(destination => destination.Name));
    private readonly HashSet<(int Source, int Destination)> listed = [];
    private readonly List<Shipment> shipments = [];
    private readonly List<Shortfall> unmet = [];

    public decimal? LeaderCost { get; set; }

    public decimal? FollowerObjective { get; set; }

    /// <summary>Adds a shipment, or unmet demand if it comes from nowhere.</summary>
    public void Add(string? from, string to, decimal quantity, Func<string> place)
    {
        int source = from is null ? NoSource : sources.Find(from);
        int destination = destinations.Find(to);
        if (from is not null && source < 0)
        {
            throw sources.Unknown(place(), "source", from);
        }

        if (destination < 0)
        {
            throw destinations.Unknown(place(), "destination", to);
        }

        string what = from is null ? $"the unmet demand of {Quote(to)}" : $"the shipment from {Quote(from)} to {Quote(to)}";
        if (quantity < 0)
        {
            throw new InputException(place(), $"{what} is {Show(quantity)}, which is negative", "Write a quantity of 0 or more");
        }

        if (!listed.Add((source, destination)))
        {
            throw new InputException(place(), $"{what} is listed twice", "List it once, with the whole quantity");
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

    public ProposedPlan Finish() => new(shipments) { Unmet = unmet, LeaderCost = LeaderCost, FollowerObjective = FollowerObjective };
}
