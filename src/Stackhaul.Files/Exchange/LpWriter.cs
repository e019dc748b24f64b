using Stackhaul.Files.Text;

namespace Stackhaul.Files.Exchange;

/// <summary>Writes the part of the CPLEX LP format that every reader agrees on.</summary>
internal static class LpWriter
{
    private const int LineWidth = 100;

    public static void Write(LinearModel model, TextWriter text)
    {
        model.Notes.ForEach(note => text.WriteLine($"\\ {note}"));
        text.WriteLine("Minimize");
        Wrap(text, ["cost:", .. Sum(model, model.Columns.Where(column => column.Cost != 0).Select(column => (column.Cost, column.Name)))]);
        text.WriteLine("Subject To");
        foreach (Row row in model.Rows)
        {
            string sense = row.Sense switch { Sense.AtMost => "<=", Sense.AtLeast => ">=", _ => "=" };
            IEnumerable<string> terms = Sum(model, row.Terms.Select(term => ((decimal)term.Factor, model.Columns[term.Column].Name)));
            Wrap(text, [$"{row.Name}:", .. terms, $"{sense} {Plain.Number(row.Limit)}"]);
        }

        text.WriteLine("Bounds");
        model.Columns.ForEach(column => text.WriteLine(column.Upper == WholeNumbers.Unlimited
            ? $" {column.Name} >= {Plain.Number(column.Lower)}"
            : $" {Plain.Number(column.Lower)} <= {column.Name} <= {Plain.Number(column.Upper)}"));
        if (model.Columns.Exists(column => column.IsWhole))
        {
            text.WriteLine("General");
            Wrap(text, model.Columns.Where(column => column.IsWhole).Select(column => column.Name));
        }

        text.WriteLine("End");
    }

    // GLPK refuses a sum without terms.
    private static IEnumerable<string> Sum(LinearModel model, IEnumerable<(decimal Factor, string Name)> terms) => terms
        .Select(term => $"{(term.Factor < 0 ? '-' : '+')} {Multiple(Math.Abs(term.Factor), term.Name)}")
        .DefaultIfEmpty($"0 {model.Columns[0].Name}");

    private static string Multiple(decimal factor, string name) => factor == 1 ? name : $"{Plain.Number(factor)} {name}";

    private static void Wrap(TextWriter text, IEnumerable<string> words)
    {
        int width = 0;
        foreach (string word in words)
        {
            if (width + word.Length > LineWidth)
            {
                text.Write("\n  ");
                width = 2;
            }

            text.Write(' ');
            text.Write(word);
            width += 1 + word.Length;
        }

        text.WriteLine();
    }
}
