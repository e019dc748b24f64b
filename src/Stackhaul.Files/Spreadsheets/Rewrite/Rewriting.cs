using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Rewrite;

/// <summary>
/// Rewrites, in an ordinary layout, input in which the layout rules found no amounts or no costs. So it never changes how an accepted
/// file is read. Each rule must find a part for every figure of the input, or it does not apply.
/// </summary>
internal static class Rewriting
{
    /// <summary>These rules hold all the cells at once, and a refusal should not take long.</summary>
    private const int MostCells = 2_000_000;

    /// <summary>The grids to read in place of the input; null if no rule applies.</summary>
    public static List<Grid>? Of(List<Grid> input)
    {
        List<Grid> grids = input.FindAll(grid => grid.CellCount > 0);
        if (grids.Sum(grid => (long)grid.CellCount) is 0 or > MostCells || grids.Exists(grid => grid.StandsFor is not null))
        {
            return null;
        }

        var joined = new JoinedNames(grids);
        Grid? only = grids is [var one] ? one : null;
        return joined.CutCostHeadings() ? input
            : (joined.TakeRoutes() ?? (only is null ? null : Circulations.Amounts(only))) is { } addition ? [.. input, addition]
            : ((only is null ? null : OfOne(only)) ?? ProgramInput.AmongWords(grids)) is { } table ? [table]
            : null;
    }

    private static Grid? OfOne(Grid grid) =>
        DataFrames.WithKindsOfRow(grid) ?? DataFrames.WithDemandsDown(grid) ?? Assignments.OfList(grid);
}
