using Stackhaul.Cli.Shell;

namespace Stackhaul.Cli.Text;

/// <summary>The tables of a plan. Each begins with an empty line, and a long one is cut to its largest rows unless <paramref name="all"/> is set.</summary>
internal sealed class PlanText(Terminal terminal, Problem problem, bool all)
{
    private const int MostRows = 15;
    private const int SummaryRows = 6;

    /// <summary>Whether any table so far was cut short.</summary>
    public bool Shortened { get; private set; }

    /// <summary>Writes the stock, both parties' shipments and the unmet demand.</summary>
    public void Write(Plan plan)
    {
        if (problem.Follower is null)
        {
            WriteShipments("Shipments", plan.Shipments, Party.Leader);
            WriteUnshipped(plan);
        }
        else
        {
            WriteLeftover(plan);
            WriteShipments("Your shipments", plan.Shipments, Party.Leader);
            WriteShipments($"The follower's reply ({Objective(plan.FollowerObjective.GetValueOrDefault())})", plan.Shipments, Party.Follower);
        }

        WriteUnmet(plan.Unmet);
    }

    /// <summary>"its own cost is 200", or "its longest trip takes 3".</summary>
    public string Objective(decimal value) =>
        (problem.Follower?.Goal == FollowerGoal.Time ? "its longest trip takes " : "its own cost is ") + Format.Number(value);

    /// <summary>Writes those of the shipments that go to one party's destinations.</summary>
    public void WriteShipments(string title, IReadOnlyList<Shipment> shipments, Party party)
    {
        bool reply = party == Party.Follower;
        TextTable table = new TextTable("llrrr").Row(
            "From",
            "To",
            "Quantity",
            problem.Follower is null ? "Cost" : "Cost to you",
            !reply ? null : problem.Follower!.Goal == FollowerGoal.Time ? "Time" : "Its own cost");
        Write(title, table, shipments.Count, index => problem.Destinations[shipments[index].Destination].ServedBy == party ? shipments[index].Quantity : null, index =>
        {
            (int source, int destination, decimal quantity) = shipments[index];
            string Total(decimal? rate) => rate is null ? "closed" : Format.Number(() => rate.Value * quantity);
            decimal? figure = problem.FollowerFigure(source, destination);
            table.Row(
                problem.Sources[source].Name,
                problem.Destinations[destination].Name,
                Format.Number(quantity),
                Total(problem.Cost[source, destination]),
                !reply ? null : problem.Follower!.Goal == FollowerGoal.Time && figure is { } time ? Format.Number(time) : Total(figure));
        });
    }

    public void WriteLeftover(Plan plan)
    {
        bool handOver = problem.Options.Surplus == Party.Leader;
        bool surplus = HasUnshipped(plan);
        TextTable table = new TextTable("lrrrr").Row("Source", "Supply", "You ship", handOver ? "Hand over" : "Leave", surplus ? "Stays unshipped" : null);
        Write(handOver ? "What to hand over to the follower" : "What to leave for the follower", table, problem.Sources.Count, source => plan.Leftover[source], source =>
        {
            (string name, decimal supply) = problem.Sources[source];
            table.Row(
                name,
                Format.Number(supply),
                Format.Number(supply - plan.Leftover[source] - (handOver ? plan.Unshipped[source] : 0)),
                Format.Number(plan.Leftover[source]),
                surplus ? Format.Number(plan.Unshipped[source]) : null);
        });
    }

    public void WriteUnmet(IReadOnlyList<Shortfall> unmet)
    {
        if (unmet.Count > 0)
        {
            TextTable table = new TextTable("lrr").Row("Destination", "Demand", "Unmet");
            Write("Demand that goes unmet", table, unmet.Count, index => unmet[index].Quantity, index =>
            {
                Destination destination = problem.Destinations[unmet[index].Destination];
                table.Row(destination.Name, Format.Number(destination.Demand), Format.Number(unmet[index].Quantity));
            });
        }
    }

    private static bool HasUnshipped(Plan plan) => plan.Unshipped.Any(amount => amount != 0);

    private void WriteUnshipped(Plan plan)
    {
        if (HasUnshipped(plan))
        {
            TextTable table = new TextTable("lrr").Row("Source", "Supply", "Unshipped");
            Write("Stock that stays unshipped", table, problem.Sources.Count, source => plan.Unshipped[source] > 0 ? plan.Unshipped[source] : null, source =>
                table.Row(problem.Sources[source].Name, Format.Number(problem.Sources[source].Supply), Format.Number(plan.Unshipped[source])));
        }
    }

    /// <summary>Writes a table with a row for each of <paramref name="count"/> items that has a size.</summary>
    private void Write(string title, TextTable table, int count, Func<int, decimal?> sizeOf, Action<int> addRow)
    {
        var items = new List<int>();
        for (int item = 0; item < count; item++)
        {
            if (sizeOf(item) is not null)
            {
                items.Add(item);
            }
        }

        terminal.Line();
        if (items.Count == 0)
        {
            terminal.Line(title + ": none.");
            return;
        }

        if (!all && items.Count > MostRows)
        {
            title += $": the {SummaryRows} largest of {Format.Number(items.Count)}";
            items = [.. items.OrderByDescending(sizeOf).Take(SummaryRows)];
            Shortened = true;
        }

        terminal.Line(title);
        items.ForEach(addRow);
        table.Write(terminal);
    }
}
