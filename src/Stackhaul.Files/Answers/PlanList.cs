using Stackhaul.Files.Text;

namespace Stackhaul.Files.Answers;

/// <summary>A list for a CSV file or a sheet. A cell is a name or a word (string), a number (decimal), or empty (null).</summary>
internal sealed record PlanList(string Title, string[] Headings, IEnumerable<object?[]> Rows)
{
    /// <summary>A row per lane in use, and then one with no source for each unmet demand: the form that the plan reader takes.</summary>
    public static PlanList Shipments(Problem problem, Plan plan)
    {
        string[] headings = problem.Follower?.Goal switch
        {
            null => ["From", "To", "Quantity", "Cost per item", "Cost"],
            FollowerGoal.Cost => ["From", "To", "Quantity", "Cost per item", "Cost", "Served by", "Follower's cost per item"],
            _ => ["From", "To", "Quantity", "Cost per item", "Cost", "Served by", "Follower's time"],
        };

        object?[] Row(int? from, int to, decimal quantity)
        {
            (string name, _, Party party) = problem.Destinations[to];
            object?[] cells = from is { } source && problem.Cost[source, to] is { } cost
                ? [problem.Sources[source].Name, name, quantity, cost, Product(cost, quantity), Plain.Word(party), problem.FollowerFigure(source, to)]
                : [null, name, quantity, null, null, Plain.Word(party), null];
            return cells[..headings.Length];
        }

        return new PlanList("Shipments", headings, plan.Shipments
            .OrderBy(shipment => problem.Destinations[shipment.Destination].ServedBy)
            .Select(shipment => Row(shipment.Source, shipment.Destination, shipment.Quantity))
            .Concat(plan.Unmet.Select(shortfall => Row(null, shortfall.Destination, shortfall.Quantity))));
    }

    /// <summary>Where each source's stock goes.</summary>
    public static PlanList Leftovers(Problem problem, Plan plan)
    {
        decimal[,] shipped = new decimal[problem.Sources.Count, 2];
        foreach ((int source, int destination, decimal quantity) in plan.Shipments)
        {
            shipped[source, (int)problem.Destinations[destination].ServedBy] += quantity;
        }

        string left = problem.Options.Surplus == Party.Leader ? "Handed over" : "Left for the follower";
        return problem.Follower is null
            ? new PlanList("Leftovers", ["Source", "Supply", "Shipped", "Unshipped"], problem.Sources.Select(
                (source, i) => new object?[] { source.Name, source.Supply, shipped[i, 0], plan.Unshipped[i] }))
            : new PlanList("Leftovers", ["Source", "Supply", "You ship", left, "The follower takes", "Unshipped"], problem.Sources.Select(
                (source, i) => new object?[] { source.Name, source.Supply, shipped[i, 0], plan.Leftover[i], shipped[i, 1], plan.Unshipped[i] }));
    }

    public static PlanList Prices(Problem problem, ShadowPrices prices) => new(
        "Shadow prices",
        ["Place", "For one more item of", "The total cost changes by"],
        problem.Sources.Select((source, i) => new object?[] { source.Name, "supply", prices.Sources[i] })
            .Concat(problem.Destinations.Select((destination, j) => new object?[] { destination.Name, "demand", prices.Destinations[j] })));

    public static PlanList ReducedCosts(Problem problem, IEnumerable<UnusedLane> lanes) => new(
        "Reduced costs",
        ["From", "To", "Cost per item", "Reduced cost"],
        lanes.OrderBy(lane => lane.ReducedCost).Select(lane => new object?[]
        {
            problem.Sources[lane.Source].Name, problem.Destinations[lane.Destination].Name, problem.Cost[lane.Source, lane.Destination], lane.ReducedCost,
        }));

    // With negative costs, one lane's total can be too large for a decimal though the plan's is not.
    private static decimal? Product(decimal cost, decimal quantity) => Math.Abs((double)cost * (double)quantity) < 7.9e28 ? cost * quantity : null;
}
