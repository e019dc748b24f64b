using System.Globalization;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.Formulas;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.SolverModel;

/// <summary>By Solver's own numbers.</summary>
internal enum Goal
{
    Max = 1,
    Min = 2,
    Value = 3,
}

/// <summary>By Solver's own numbers. Higher ones, such as "all different", make no linear model.</summary>
internal enum Relation
{
    AtMost = 1,
    Equal = 2,
    AtLeast = 3,
    Whole = 4,
    Binary = 5,
}

/// <summary>One line of Solver's list of constraints. The right side is null for whole and binary cells.</summary>
internal sealed record SolverRule(SheetArea Left, Relation Relation, Syntax? Right);

/// <summary>
/// What Solver's dialog holds for one sheet. Excel keeps it in hidden names, from <c>solver_adj</c> to <c>solver_rhs9</c>.
/// </summary>
internal sealed record SolverSetup(Grid Sheet, List<SheetArea> Changing, Cell Objective, Goal Goal, List<SolverRule> Rules)
{
    /// <summary>How Solver stores a box that is not ticked.</summary>
    private const int Cleared = 2;

    /// <summary>Whether the box "Make unconstrained variables non-negative" is known to be cleared.</summary>
    public bool AllowsNegatives { get; private init; }

    /// <summary>Null where the sheet has no model with constraints, or only what is left of one, which a warning then says.</summary>
    public static SolverSetup? Of(Grid sheet, List<string> warnings)
    {
        if (sheet.Details.Book is not { HasSolver: true } book)
        {
            return null;
        }

        var names = new Names(sheet, book, new References(book));
        List<SheetArea>? changing = names.Areas("adj");

        // Solver leaves the names of deleted constraints behind, so its count comes first.
        int count = names.Number("num") ?? Enumerable.Range(1, int.MaxValue).TakeWhile(number => names.Has($"lhs{number}")).Count();

        // A copy of a sheet, or a name for the whole workbook, points to the sheet that the model is really on.
        if (count <= 0 || !names.Has("adj") || (changing is [var first, ..] && first.Grid != sheet))
        {
            return null;
        }

        List<SolverRule> rules = [.. Enumerable.Range(1, count).Select(names.Rule)
            .TakeWhile(rule => rule is not null).OfType<SolverRule>()];
        if (changing is not null && rules.Count == count && names.Areas("opt") is [{ Rows: 1, Columns: 1 } objective]
            && names.Number("typ") is { } goal)
        {
            return new(sheet, changing, objective[0, 0], (Goal)goal, rules) { AllowsNegatives = names.Number("neg") == Cleared };
        }

        bool hasObjective = names.Has("opt") && names.Has("typ");
        warnings.Add(PassedOver(sheet, hasObjective ? "it refers to cells that have been deleted" : "it has no objective"));
        return null;
    }

    public static string PassedOver(Grid sheet, string reason) =>
        $"Solver's model on the sheet {Wording.Quote(sheet.Sheet!)} was passed over, as {reason}.";

    private sealed class Names(Grid sheet, Workbook book, References references)
    {
        public bool Has(string key) => book.Definition(sheet, "solver_" + key) is not null;

        public int? Number(string key) =>
            int.TryParse(book.Definition(sheet, "solver_" + key), CultureInfo.InvariantCulture, out int number) ? number : null;

        public List<SheetArea>? Areas(string key)
        {
            try
            {
                return references.Areas(new Syntax.Name(null, "solver_" + key), Scope.Of(sheet));
            }
            catch (FormulaException)
            {
                return null;
            }
        }

        public SolverRule? Rule(int number)
        {
            if (Areas($"lhs{number}") is not [var left] || (Relation?)Number($"rel{number}") is not { } relation
                || relation < Relation.AtMost)
            {
                return null;
            }

            Syntax right = references.Parse(book.Definition(sheet, $"solver_rhs{number}") ?? "");
            return relation >= Relation.Whole ? new SolverRule(left, relation, null)
                : right is Syntax.Unknown ? null
                : new SolverRule(left, relation, right);
        }
    }
}
