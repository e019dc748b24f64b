using System.Numerics;
using Stackhaul.Model;

namespace Stackhaul.Scaling;

/// <summary>
/// A problem's amounts and limits in whole units, by its own rows and columns. Upper limits are rounded down, and lower ones up.
/// The minimums are shipped first, so that an engine sees only what lies above them.
/// </summary>
internal sealed class ScaledProblem
{
    /// <exception cref="ProblemException">The amounts come to too many units.</exception>
    public ScaledProblem(Problem problem)
    {
        (Problem, Scale) = (problem, new UnitScale(problem));
        Supply = Scale.Units(problem.Sources.Count, source => problem.Sources[source].Supply);
        Demand = Scale.Units(problem.Destinations.Count, destination => problem.Destinations[destination].Demand);
        Minimums = problem.Minimum is null ? [] : MinimumsOf(problem.Minimum);
    }

    public Problem Problem { get; }

    public UnitScale Scale { get; }

    public long[] Supply { get; }

    public long[] Demand { get; }

    /// <summary>Each minimum above 0, ordered by row and then by column.</summary>
    public Flow[] Minimums { get; }

    public long MinimumOn(int row, int column) => Problem.Minimum?[row, column] is { } least ? Scale.UnitsAtLeast(least) : 0;

    /// <summary>A lane's capacity, or <see cref="Instance.Unlimited"/>.</summary>
    public long CapacityOn(int row, int column)
    {
        if (Problem.Capacity is not { } table)
        {
            return Instance.Unlimited;
        }

        // A million lanes are asked for, and most tables hold the answer as it is.
        int position = table.Index?.Find(row, column) ?? (row * table.Columns) + column;
        return position < 0 || !FigureStore.HasFigure(table.Cells, position) ? Instance.Unlimited
            : table.Cells is int[] figures && Scale.IsUnitOf(table) ? figures[position]
            : Scale.UnitsAtMost(table[row, column]);
    }

    /// <summary>What a lane can carry above its minimum, or <see cref="Instance.Unlimited"/>.</summary>
    public long RoomOn(int row, int column) =>
        CapacityOn(row, column) is var capacity and not Instance.Unlimited ? capacity - MinimumOn(row, column) : Instance.Unlimited;

    /// <summary>What the sources still hold and the destinations still need once the minimums are shipped. Not for a network.</summary>
    public (long[] Supply, long[] Demand) AboveMinimums()
    {
        (long[] supply, long[] demand) = ([.. Supply], [.. Demand]);
        foreach ((int source, int destination, long units) in Minimums)
        {
            supply[source] -= units;
            demand[destination] -= units;
        }

        return (supply, demand);
    }

    /// <summary>What the leader pays for flows on open lanes, in whole costs × units.</summary>
    public BigInteger CostOf(ReadOnlySpan<Flow> flows)
    {
        LaneTable costs = Problem.FullCost;
        (Int128 narrow, BigInteger wide) = (0, 0);
        foreach ((int row, int column, long units) in flows)
        {
            // Four-byte figures cannot overflow 128 bits, however many lanes they are on.
            if (costs.Cells is int[])
            {
                narrow += Math.BigMul(costs.Whole<long>(row, column), units);
            }
            else
            {
                wide += costs.Whole<BigInteger>(row, column) * units;
            }
        }

        return wide + narrow;
    }

    private Flow[] MinimumsOf(LaneTable table)
    {
        Flow[] minimums = [.. table.Figures().Where(lane => lane.Figure > 0)
            .Select(lane => new Flow(lane.Row, lane.Column, Scale.UnitsAtLeast(lane.Figure)))];
        Scale.CheckTotal(minimums.Select(lane => lane.Units));
        return minimums;
    }
}
