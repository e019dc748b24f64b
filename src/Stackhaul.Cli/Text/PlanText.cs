using Stackhaul.Files.Text;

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
            WriteShipments("Shipments", plan, Party.Leader);
            WriteUnshipped(plan);
        }
        else
        {
            WriteLeftover(plan);
            WriteShipments("Your shipments", plan, Party.Leader);
            WriteShipments("The follower's reply", plan, Party.Follower);
        }

        WriteUnmet(plan.Unmet);
    }

    /// <summary>Writes those of the shipments that go to one party's destinations.</summary>
    public void WriteShipments(string title, Plan plan, Party party)
    {
        IReadOnlyList<Shipment> shipments = plan.Shipments;
        bool reply = party == Party.Follower, timed = problem.Follower?.Goal == FollowerGoal.Time;
        string objective = Format.Number(plan.FollowerObjective.GetValueOrDefault());
        TextTable table = new TextTable("lllrrrl").Row(
            "",
            "",
            "",
            "Quantity",
            problem.Follower is null ? "Cost" : "Cost to you",
            !reply ? null : timed ? "Time" : "Its cost",
            !reply ? null : timed ? $"(longest {objective})" : $"({objective} in all)");
        Write(title, table, shipments.Count, index => problem.Destinations[shipments[index].Destination].ServedBy == party ? shipments[index].Quantity : null, index =>
        {
            (int source, int destination, decimal quantity) = shipments[index];
            string Total(decimal? rate) => rate is null ? "closed" : ((Exact)rate.Value * quantity).ToString();
            decimal? figure = problem.FollowerFigure(source, destination);
            table.Row(
                problem.Sources[source].Name,
                "→",
                problem.Destinations[destination].Name,
                Format.Number(quantity),
                Total(problem.Cost[source, destination]),
                !reply ? null : timed && figure is { } time ? Format.Number(time) : Total(figure));
        });
    }

    public void WriteUnmet(IReadOnlyList<Shortfall> unmet)
    {
        if (unmet.Count > 0)
        {
            TextTable table = new TextTable("lrr").Row("", "Demand", "Unmet");
            Write("Unmet demand", table, unmet.Count, index => unmet[index].Quantity, index =>
            {
                Destination destination = problem.Destinations[unmet[index].Destination];
                table.Row(destination.Name, Format.Number(destination.Demand), Format.Number(unmet[index].Quantity));
            });
        }
    }

    private static bool HasUnshipped(Plan plan) => plan.Unshipped.Any(amount => amount != 0);

    private void WriteLeftover(Plan plan)
    {
        bool handOver = problem.Options.Surplus == Party.Leader;
        bool surplus = HasUnshipped(plan);
        TextTable table = new TextTable("lrrrr").Row("", "Supply", "You ship", handOver ? "You hand over" : "You leave", surplus ? "Stays unshipped" : null);
        Write("Your stock", table, problem.Sources.Count, source => plan.Leftover[source], source =>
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

    private void WriteUnshipped(Plan plan)
    {
        if (HasUnshipped(plan))
        {
            TextTable table = new TextTable("lrr").Row("", "Supply", "Unshipped");
            Write("Unshipped stock", table, problem.Sources.Count, source => plan.Unshipped[source] > 0 ? plan.Unshipped[source] : null, source =>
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

        int rows = items.Count;
        if (!all && rows > MostRows)
        {
            items = [.. items.OrderByDescending(sizeOf).Take(SummaryRows)];
            Shortened = true;
        }

        items.ForEach(addRow);
        table.Write(terminal, title);
        if (items.Count < rows)
        {
            terminal.Line($"  (the {SummaryRows} largest of {Format.Number(rows)})");
        }
    }
}
