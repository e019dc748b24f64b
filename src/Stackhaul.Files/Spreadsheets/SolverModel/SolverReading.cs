using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.Formulas;
using Stackhaul.Files.Text;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.SolverModel;

/// <summary>One sheet's Solver model as a problem, with all that the user should know of how it was read.</summary>
internal sealed class SolverReading
{
    /// <summary>Solver leaves such values as 44.999998 in its cells, which are whole to this many places.</summary>
    private const int PlacesOfAStoredShipment = 4;

    private readonly SheetModel model;
    private readonly NetworkDraft network;

    private SolverReading(SheetModel model, NetworkDraft network, List<string> warnings)
    {
        (this.model, this.network) = (model, network);
        SolverSetup setup = model.Setup;
        string changing = Series(setup.Changing.Select(range => range.Area.ToString()));
        string goal = setup.Goal == Goal.Max ? "maximises" : "minimises";
        Draft.Origins.Insert(0, $"Solver's model, which {goal} {setup.Objective.Place} by changing {changing}");
        Draft.Options = Draft.Options with { Currency = setup.Objective.FormatCurrency };
        Draft.Warnings.AddRange(warnings);
        model.AreasRead.ForEach(range => Ledger.Enter(range.Grid, range.Area));
        SheetSigns.Compare(model, Ledger, Draft.Warnings);
        WarnOfFreeLanes();
        WarnOfHiddenCells();
        WarnOfSurplusThatMustGo();
        ReadStoredPlan();
    }

    public Grid Sheet => model.Setup.Sheet;

    public ProblemDraft Draft => network.Draft;

    /// <summary>The cells that the model reads.</summary>
    public Ledger Ledger { get; } = new();

    /// <summary>Null if the model is unfinished, so that only the tables can tell the problem. A warning then says so.</summary>
    /// <exception cref="InputException">The model is no network.</exception>
    public static SolverReading? Of(SolverSetup setup, ReadOptions options, List<string> warnings)
    {
        try
        {
            var model = new SheetModel(setup);
            string objective = Constraint.AddressOf(setup.Objective);
            bool hasNoTotals = model.Constraints.TrueForAll(constraint => model.IsChanging(constraint.Cell) && constraint.Right.IsConstant);
            if (hasNoTotals || model.Objective.IsConstant)
            {
                string lack = hasNoTotals
                    ? "it has no constraint on a total"
                    : $"its objective {objective} does not depend on the changing cells";
                warnings.Add(SolverSetup.PassedOver(setup.Sheet, lack));
                return null;
            }

            if (setup.Goal is not (Goal.Max or Goal.Min))
            {
                throw SheetModel.Refusal(
                    setup.Objective, $"the objective {objective} is to reach a given value, and not a least or a most");
            }

            List<string> doubts = [];
            return new SolverReading(model, new NetworkDraft(model, NetworkFinder.Find(model, doubts), options.SourcesIn), doubts);
        }
        catch (OverflowException)
        {
            throw new InputException(
                setup.Objective.Place, "the figures of Solver's model are too large to hold", "State them in a larger unit");
        }
    }

    /// <summary>In a table an empty cost closes its lane. To Solver it is 0.</summary>
    private void WarnOfFreeLanes()
    {
        IEnumerable<int> free = network.OpenArcs.Where(arc => arc.Cost == 0).Select(arc => arc.Variable).OfType<int>();
        List<Cell> missing = [.. free.Where(model.MissingCosts.ContainsKey).Select(variable => model.MissingCosts[variable])];
        if (missing is [var first, .. var others])
        {
            string content = first.IsEmpty ? "is empty" : $"holds {Quote(first.Text)}";
            string more = others.Count > 0 ? $", like {others.Count} more" : "";
            Draft.Warnings.Add($"{first.Place} {content}, which Solver's model counts as 0, so that lane is open and free{more}. "
                + "To close a lane, add a constraint that its changing cell is 0.");
        }
    }

    private void WarnOfHiddenCells()
    {
        const int mostWarnings = 3;
        static string NameOf(Grid sheet) => (sheet.Details.IsHidden ? "" : "of the sheet ") + Quote(sheet.Sheet!);
        Draft.Warnings.AddRange(model.AreasRead.Select(range => (range.Grid, Words: range.Grid.Details.Hidden(range.Area)))
            .Where(hidden => hidden.Words is not null).Distinct().Take(mostWarnings)
            .Select(hidden => $"Solver's model uses {hidden.Words} {NameOf(hidden.Grid)}."));
    }

    private void WarnOfSurplusThatMustGo()
    {
        decimal sent = Draft.Sources.Sum(source => source.MustShip), received = Draft.Destinations.Sum(place => place.UpTo ?? place.Demand);
        if (sent > received)
        {
            Draft.Warnings.Add($"Solver's constraints make the sources ship {Format.Number(sent)}, but let the destinations take only "
                + $"{Format.Number(received)}. If stock may stay where it is, change the sources' signs to <= in Solver.");
        }
    }

    private void ReadStoredPlan()
    {
        List<decimal> exact = model.Cells.ConvertAll(StoredIn).ConvertAll(number => number ?? 0);
        Cell objective = model.Setup.Objective;
        decimal worked = Constraint.Tidy(model.Objective.ValueAt(exact));
        if (StoredIn(objective) is { } shown && !Constraint.AreClose(shown, worked))
        {
            Draft.Warnings.Add($"{objective.Place} shows {Format.Number(shown)}, but its formulas give {Format.Number(worked)} "
                + "for the plan in the sheet. Look for numbers that are stored as text, then recalculate the workbook and save it.");
        }

        List<decimal> plan = exact.ConvertAll(WithoutNoise);
        if (plan.Exists(number => number != 0))
        {
            IEnumerable<string> faults =
                model.Constraints.Select(constraint => constraint.FaultOf(plan)).Concat(plan.Select(FaultOfCell)).OfType<string>();
            Draft.StoredPlan = new StoredPlan(model.Setup.Changing[0].Place, Constraint.Tidy(model.Cost.ValueAt(plan)), [.. faults])
            {
                Shipments = ShipmentsOf(plan),
            };
        }
    }

    /// <summary>None where the problem has lanes that the sheet has no cells for.</summary>
    private List<(string From, string To, decimal Quantity)> ShipmentsOf(List<decimal> plan) =>
        network.OpenArcs.Any(arc => arc.Variable is null)
            ? []
            : [.. network.OpenArcs.Select(arc => (arc.From!.Name, arc.To!.Name, Quantity: plan[arc.Variable!.Value]))
                .Where(lane => lane.Quantity > 0)];

    private static decimal WithoutNoise(decimal stored) =>
        Math.Round(stored, PlacesOfAStoredShipment) is var round && round % 1 == 0 ? round : stored;

    private static decimal? StoredIn(Cell cell) => cell.Kind == CellKind.Number ? Evaluator.Stored(cell).Number?.Constant : null;

    private string? FaultOfCell(decimal number, int variable)
    {
        string? demand = number < 0 ? "at least 0"
            : model.Binary.Contains(variable) && number is not (0 or 1) ? "0 or 1"
            : model.Whole.Contains(variable) && number % 1 != 0 ? "whole"
            : null;
        return demand is null ? null : $"{Constraint.AddressOf(model.Cells[variable])} is {Format.Number(number)}, but must be {demand}";
    }
}
