namespace Stackhaul.Files.Answers;

/// <summary>An open lane that a plan leaves empty, and how much cheaper it must become to be worth using.</summary>
internal sealed record UnusedLane(int Source, int Destination, decimal ReducedCost);

/// <summary>The reduced costs that a result lists, in lane order.</summary>
/// <param name="Lanes">The open lanes that the plan leaves empty.</param>
/// <param name="Complete">False where the table has too many lanes to list, or a figure is too large for a decimal; the shadow prices still give each reduced cost.</param>
internal sealed record UnusedLanes(IReadOnlyList<UnusedLane> Lanes, bool Complete)
{
    /// <summary>Past this, listing the lanes would take far longer than solving the problem.</summary>
    public const int MostLanes = 10_000;

    /// <summary>Lists them for a solution that has a plan and prices.</summary>
    public static UnusedLanes Of(Solution solution)
    {
        LaneTable cost = solution.Problem.Cost;
        if ((long)cost.Rows * cost.Columns > MostLanes)
        {
            return new UnusedLanes([], Complete: false);
        }

        bool[] used = new bool[cost.Rows * cost.Columns];
        foreach (Shipment shipment in solution.Plan!.Shipments)
        {
            used[(shipment.Source * cost.Columns) + shipment.Destination] = true;
        }

        var lanes = new List<UnusedLane>();
        bool complete = true;
        for (int lane = 0; lane < used.Length; lane++)
        {
            (int source, int destination) = (lane / cost.Columns, lane % cost.Columns);
            try
            {
                if (!used[lane] && solution.Prices!.ReducedCost(source, destination) is { } reducedCost)
                {
                    lanes.Add(new UnusedLane(source, destination, reducedCost));
                }
            }
            catch (OverflowException)
            {
                complete = false;
            }
        }

        return new UnusedLanes(lanes, complete);
    }
}
