using Stackhaul.Model;
using Stackhaul.Scaling;
using Stackhaul.Transport;

namespace Stackhaul.Responding;

/// <summary>One carrier's task as a problem of its own: its stock for the supplies, and no demands but those that it serves.</summary>
internal sealed class CarrierTask
{
    private readonly Problem task;
    private readonly WorkMeter meter;
    private readonly Instance? instance;
    private FollowerReply? reply;

    public CarrierTask(GivenShipments given, Carrier carrier, WorkMeter meter)
    {
        (task, this.meter) = (Alone(given, carrier), meter);
        instance = Feasibility.InstanceOf(task, allowShortage: true, out _, meter);
        Shortage =
            instance is null ? null : instance.SourceOf is [.., Instance.Imaginary] ? instance.Scale.Quantity(instance.Supply[^1]) : 0;
    }

    /// <summary>The demand that it cannot meet from its stock; null if it cannot even keep its lanes' minimums.</summary>
    public decimal? Shortage { get; }

    /// <exception cref="ProblemException">A total is too large for a decimal.</exception>
    public IReadOnlyList<Shipment> Reply(TieRule ties)
    {
        reply ??= new FollowerReply(instance!, default, meter);
        return instance!.ToPlan(instance!.Goal is null ? [] : reply.Complete([], ties)).Shipments;
    }

    /// <summary>Whom it cannot serve from its stock. The <see cref="Shortage"/> is not 0.</summary>
    public Infeasibility WhyStranded()
    {
        Feasibility.InstanceOf(task, allowShortage: Shortage is null, out Infeasibility? why, meter, part: " left");
        return why!;
    }

    private static Problem Alone(GivenShipments given, Carrier carrier)
    {
        Problem problem = given.Problem;
        decimal[] stock = given.StockOf(carrier);
        Dictionary<(int, int), decimal> byDestination =
            given.Bonuses.ToDictionary(bonus => (bonus.Source, bonus.Destination), bonus => bonus.PerItem);
        Dictionary<(int, int), decimal> byFollowerColumn =
            given.Bonuses.ToDictionary(bonus => (bonus.Source, problem.FollowerColumn(bonus.Destination)), bonus => -bonus.PerItem);
        return new Problem(problem.Parts with
        {
            Sources = [.. problem.Sources.Select((source, index) => new Source(source.Name, stock[index]))],
            Destinations = [.. problem.Destinations.Select((place, index) => Serves(index) ? place : place with { Demand = 0, UpTo = null })],
            Cost = Plus(problem.FullCost, byDestination),
            Follower = problem.Follower! with { Table = Plus(problem.Follower.Table, byFollowerColumn) },
            Minimum = problem.Minimum?.Select(lane => Serves(lane.Column) ? lane.Figure : null),
            Options = problem.Options with { Unit = problem.Unit, Surplus = Party.Follower },
        });

        bool Serves(int destination) => problem.CarrierOf(destination) == carrier;
    }

    private static LaneTable Plus(LaneTable table, Dictionary<(int, int), decimal> extras) => extras.Count == 0
        ? table
        : table.Select(lane => ExactSum.Of(lane.Figure, extras.GetValueOrDefault((lane.Row, lane.Column)))
            ?? throw new ProblemException(
                $"A bonus and its lane's cost add up to more than 28 digits", $"Round the bonuses to fewer decimal places"));
}
