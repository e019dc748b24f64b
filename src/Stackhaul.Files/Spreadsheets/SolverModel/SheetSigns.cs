using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.Formulas;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.SolverModel;

/// <summary>
/// A sheet shows its constraints as a total, a sign and an amount. Solver never reads those signs, so the two can drift apart, and
/// the user may be trusting the one that does not count.
/// </summary>
internal static class SheetSigns
{
    public static void Compare(SheetModel model, Ledger ledger, List<string> warnings)
    {
        ILookup<string, Constraint> solvers = model.Constraints.Where(constraint => !constraint.Difference.IsConstant).ToLookup(SumOf);
        List<string> differences = [];
        foreach (Constraint shown in Shown(model))
        {
            ledger.Enter(shown.AmountCell!.Value);
            List<Constraint> same = [.. solvers[SumOf(shown)]];
            if (same.Count == 0)
            {
                differences.Add($"The sheet shows {shown} ({shown.Cell.Place}), but Solver's model has no such constraint");
            }
            else if (!same.Exists(constraint => BoundsOf(constraint) == BoundsOf(shown)))
            {
                differences.Add($"The sheet shows {shown} ({shown.Cell.Place}), but Solver's model has {same[0]}");
            }
        }

        if (differences is [var first, .. var others])
        {
            string more = others.Count > 0 ? $", and they differ in {Count(others.Count, "more constraint")}" : "";
            warnings.Add($"{first}{more}. Solver's model was solved.");
        }
    }

    private static IEnumerable<Constraint> Shown(SheetModel model)
    {
        Grid sheet = model.Setup.Sheet;
        IEnumerable<Cell> signs = Enumerable.Range(0, sheet.Rows)
            .SelectMany(row => Enumerable.Range(0, sheet.Width(row)).Select(column => sheet[row, column]))
            .Where(cell => cell.Word == Word.Sign);
        Constraint? Between(Cell before, Cell sign, Cell after) =>
            model.TryNumberIn(before) is { } left && model.TryNumberIn(after) is { } right
                ? Constraint.Between(before, left, RelationOf(sign.Text), right, after)
                : null;

        // A sign at the edge of a row of signs may have a stray figure on its other side, so a pair must depend on the plan.
        return signs.Select(sign => ((Constraint?[])
        [
            Between(sheet[sign.Row, sign.Column - 1], sign, sheet[sign.Row, sign.Column + 1]),
            Between(sheet[sign.Row - 1, sign.Column], sign, sheet[sign.Row + 1, sign.Column]),
        ]).FirstOrDefault(shown => shown is { Difference.IsConstant: false })).OfType<Constraint>();
    }

    private static Relation RelationOf(string sign) =>
        sign.AsSpan().ContainsAny('<', '≤') ? Relation.AtMost : sign.AsSpan().ContainsAny('>', '≥') ? Relation.AtLeast : Relation.Equal;

    /// <summary>What a constraint is scaled by, so that its first variable counts once.</summary>
    private static decimal ScaleOf(Linear sum) => sum.Terms[sum.Terms.Keys.Min()];

    /// <summary>The same text for any two constraints on the same sum.</summary>
    private static string SumOf(Constraint constraint)
    {
        decimal scale = ScaleOf(constraint.Difference);
        return string.Join(' ', constraint.Difference.Terms.OrderBy(term => term.Key)
            .Select(term => $"{term.Key}*{Text.Plain.Number(term.Value / scale)}"));
    }

    private static Bounds BoundsOf(Constraint constraint)
    {
        decimal scale = ScaleOf(constraint.Difference);
        return Bounds.Of(constraint.Relation, Constraint.Tidy(-constraint.Difference.Constant / Math.Abs(scale))).Times(Math.Sign(scale));
    }
}
