// Where a workbook holds a model for Excel's Solver, that model is the problem:
//   SolverSetup     Solver's hidden names: the changing cells, the objective and the constraints
//   SheetModel      their formulas, followed to a linear program
//   NetworkFinder   its constraints as nodes, and its variables as arcs between them
//   NetworkDraft    those as places and lanes, with Labels, Direction and NodeAmounts
//   SolverReading   the warnings, and the plan that the sheet stores
using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.SolverModel;

/// <summary>Chooses among the Solver models of all the sheets.</summary>
internal static class SolverModels
{
    /// <summary>The one model that is a network; null if the tables are to tell the problem.</summary>
    /// <param name="grids">The input. The sheets of other models are taken out.</param>
    /// <param name="options">The user's choices.</param>
    /// <param name="warnings">Told of each model that is passed over.</param>
    /// <exception cref="InputException">No model is a network, or several are.</exception>
    public static SolverReading? Read(List<Grid> grids, ReadOptions options, List<string> warnings)
    {
        List<SolverSetup> setups = [.. grids.Select(grid => SolverSetup.Of(grid, warnings)).OfType<SolverSetup>()];
        if (options.CostHeading is not null)
        {
            warnings.AddRange(setups.Select(setup => SolverSetup.PassedOver(setup.Sheet, "--cost-heading chooses the costs")));
            return null;
        }

        List<SolverReading> readings = [];
        List<(Grid Sheet, InputException Reason)> refused = [];
        foreach (SolverSetup setup in setups)
        {
            try
            {
                readings.AddRange(SolverReading.Of(setup, options, warnings) is { } reading ? [reading] : []);
            }
            catch (InputException reason)
            {
                refused.Add((setup.Sheet, reason));
            }
        }

        if (readings.Count > 1)
        {
            throw new InputException(
                readings[0].Sheet.File.Name,
                $"the sheets {QuoteAll(readings.Select(reading => reading.Sheet.Sheet!))} each hold a Solver model",
                $"Choose with --sheet {Quote(readings[0].Sheet.Sheet!)}")
            {
                Choices = [.. readings.Select(reading => ReadChoice.Sheet(reading.Sheet.Sheet!))],
            };
        }

        if (readings is not [var only])
        {
            return refused is not [var (_, first), ..] ? null
                : grids.Count(grid => grid.CellCount > 0) == 1 ? throw first
                : throw new InputException(first.Place, first.Fault, $"{first.Cure}. To read another sheet, give --sheet");
        }

        if (refused.Count > 0)
        {
            warnings.Add($"Only the Solver model on {Quote(only.Sheet.Sheet!)} was solved, as none of those on "
                + $"{QuoteAll(refused.Select(model => model.Sheet.Sheet!))} can be read as a network. Choose one with --sheet to see why.");
        }

        grids.RemoveAll(grid => grid != only.Sheet && setups.Exists(setup => setup.Sheet == grid));
        return only;
    }
}
