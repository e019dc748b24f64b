// The least bonuses at which a cost follower has no better reply than a given one.
//
// A reply is best exactly when there are prices at which no lane with room has a slack below 0, and no lane above its minimum has
// one above 0. A bonus lowers a slack, and costs the leader the lane's whole load times as much. So the task is to choose prices
// with the least sum of load × slack over the lanes above their minimums.
//
// Its dual is a rerouting in which such a lane can give up its whole load, a lane with room can take any amount more, and the
// imaginary lanes, which can earn no bonus, never run empty. The prices that prove that rerouting best are the answer.

using System.Numerics;

namespace Stackhaul.Verification;

internal static class LeastBonuses
{
    /// <summary>A feasible plan with those bonuses in place of its own; null if a total is then too large for a decimal.</summary>
    public static Plan? For(Ledger ledger, CancellationToken cancellation)
    {
        try
        {
            Bonus[] bonuses = [.. ledger.Problem.Carriers.SelectMany(carrier => For(ledger, carrier, cancellation))];
            return new Ledger(new Tariff(ledger.Problem, bonuses), ledger.Loads).ToPlan();
        }
        catch (ProblemException)
        {
            // The offer is a side figure, and must not stand in the way of the verdict.
            return null;
        }
    }

    private static IEnumerable<Bonus> For(Ledger ledger, Carrier carrier, CancellationToken cancellation)
    {
        Problem problem = ledger.Problem;
        var table = new ReplyTable(ledger, carrier, cancellation);
        Routing given = table.AboveMinimums();
        Func<int, int, Exact> slack = table.Minimise(
            Dual(table, given), table.PerLane(problem.IsOpen, imaginary: true), new Tariff(problem, []).FollowerCost).Slack;
        return
            from column in Enumerable.Range(0, table.Destinations.Length)
            from row in given.Into[column].Keys
            where table.IsReal(row, column) && slack(row, column).Sign > 0
            select new Bonus(row, table.Destinations[column], slack(row, column).ToDecimal());
    }

    private static Routing Dual(ReplyTable table, Routing given)
    {
        var dual = new Routing(given.Rows, given.Into.Length);
        (int Row, int Column, BigInteger Goods)[] loads =
            [.. given.Into.SelectMany((into, column) => into.Select(load => (load.Key, column, load.Value)))];
        BigInteger allGoods = 0;
        foreach ((int row, int column, BigInteger goods) in loads.Where(load => table.IsReal(load.Row, load.Column)))
        {
            dual.Add(row, column, goods + table.Minimum(row, table.Destinations[column]));
            allGoods += dual.Into[column][row];
        }

        foreach ((int row, int column, _) in loads.Where(load => !table.IsReal(load.Row, load.Column)))
        {
            dual.Add(row, column, allGoods + 1);
        }

        foreach ((int row, int column) in given.Capacities.Keys.Where(lane => given.Room(lane.Row, lane.Column) <= 0))
        {
            dual.Capacities[(row, column)] = dual.Into[column].GetValueOrDefault(row);
        }

        return dual;
    }
}
