using System.Numerics;

namespace Stackhaul.Verification;

/// <summary>
/// One carrier's choices, as a table. The rows are the sources, and last the demand that goes unmet. The columns are the carrier's
/// destinations, and last the leftover that stays unshipped. That row and that column are free and instant.
/// </summary>
internal sealed class ReplyTable(Ledger ledger, Carrier carrier, CancellationToken cancellation)
{
    private readonly Problem problem = ledger.Problem;

    public int[] Destinations { get; } = [.. carrier.Destinations];

    public int Sources => problem.Sources.Count;

    /// <summary>
    /// The carrier's part of the plan. Each minimum is left out of its lane's load and capacity, as no reply can move it.
    /// </summary>
    public Routing AboveMinimums()
    {
        var routing = new Routing(Sources + 1, Destinations.Length + 1);
        foreach (Load load in ledger.Loads.Where(load => problem.CarrierOf(load.Destination) == carrier))
        {
            routing.Add(load.Source, ColumnOf(load.Destination), UnitsIn(load.Quantity) - Minimum(load.Source, load.Destination));
        }

        foreach ((int source, int destination, decimal most) in problem.Capacity?.Figures() ?? [])
        {
            if (problem.CarrierOf(destination) == carrier)
            {
                routing.Capacities[(source, ColumnOf(destination))] = UnitsIn(most) - Minimum(source, destination);
            }
        }

        for (int column = 0; column < Destinations.Length; column++)
        {
            routing.Add(Sources, column, UnitsIn(ledger.Unmet(Destinations[column])));
        }

        for (int source = 0; source < Sources && problem.Surplus == Party.Follower; source++)
        {
            routing.Add(source, Destinations.Length, UnitsIn(ledger.Unshipped(source)));
        }

        return routing;
    }

    /// <summary>The plan with another reply of this carrier's, given above the minimums.</summary>
    public Ledger With(Routing reply)
    {
        IEnumerable<Load> kept = ledger.Loads.Select(load =>
            problem.CarrierOf(load.Destination) == carrier ? load with { Quantity = Goods(Minimum(load.Source, load.Destination)) } : load);
        IEnumerable<Load> moved =
            from column in Enumerable.Range(0, Destinations.Length)
            from load in reply.Into[column]
            where load.Key < Sources
            select new Load(load.Key, Destinations[column], Goods(load.Value));
        return new Ledger(ledger.Tariff, kept.Concat(moved));
    }

    public bool IsReal(int row, int column) => row < Sources && column < Destinations.Length;

    /// <summary>A lane's minimum, rounded up to whole units.</summary>
    public BigInteger Minimum(int source, int destination) =>
        problem.Minimum?[source, destination] is { } least && ((Exact)least).In(problem.Unit) is var (count, isWhole)
            ? count + (isWhole ? 0 : 1)
            : 0;

    /// <summary>Row by row, a value for each lane of the table.</summary>
    public T[] PerLane<T>(Func<int, int, T> real, T imaginary)
    {
        var values = new T[(Sources + 1) * (Destinations.Length + 1)];
        for (int row = 0, lane = 0; row <= Sources; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int column = 0; column <= Destinations.Length; column++)
            {
                values[lane++] = IsReal(row, column) ? real(row, Destinations[column]) : imaginary;
            }
        }

        return values;
    }

    /// <summary>Reroutes goods to the least total of a figure per item, as <see cref="CycleCanceller{T}.Optimise"/> does.</summary>
    /// <returns>Whether they moved, and each lane's slack by row and column.</returns>
    public (bool Changed, Func<int, int, Exact> Slack) Minimise(Routing routing, bool[] open, Func<int, int, Exact> figure)
    {
        Exact[] figures = PerLane(figure, imaginary: default);
        int places = figures.Max(value => value.Places);
        BigInteger[] weights = Array.ConvertAll(figures, value => value.DigitsAt(places));

        // A label falls by one weight at a step, so 64 spare bits outlast any run.
        return Array.TrueForAll(weights, weight => weight.GetBitLength() < 63)
            ? Run(Array.ConvertAll(weights, weight => (Int128)(long)weight))
            : Run(weights);

        (bool, Func<int, int, Exact>) Run<T>(T[] wholeWeights)
            where T : IBinaryInteger<T>
        {
            var canceller = new CycleCanceller<T>(routing, open, wholeWeights);
            return (canceller.Optimise(cancellation), (row, column) => new Exact(BigInteger.CreateChecked(canceller.Slack(row, column)), places));
        }
    }

    private int ColumnOf(int destination) => Array.BinarySearch(Destinations, destination);

    private BigInteger UnitsIn(Exact goods) => goods.In(problem.Unit).Count;

    private Exact Goods(BigInteger units) => new Exact(units, 0) * problem.Unit;
}
