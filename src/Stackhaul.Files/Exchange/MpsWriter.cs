using Stackhaul.Files.Text;

namespace Stackhaul.Files.Exchange;

/// <summary>Writes free MPS, and the name-based .aux file of MibS 1.2 and BOBILib.</summary>
internal static class MpsWriter
{
    private const string InstanceName = "stackhaul";

    /// <summary>Writes a <see cref="BilevelModel"/>'s program: all or none of its columns are whole.</summary>
    public static void Write(LinearModel model, TextWriter text)
    {
        // Without FREE, MibS guesses between the fixed and the free format.
        text.WriteLine($"NAME {InstanceName} FREE");
        model.Notes.ForEach(note => text.WriteLine($"* {note}"));
        text.WriteLine("ROWS");
        text.WriteLine(" N cost");
        model.Rows.ForEach(
            row => text.WriteLine($" {row.Sense switch { Sense.AtMost => 'L', Sense.AtLeast => 'G', _ => 'E' }} {row.Name}"));
        text.WriteLine("COLUMNS");
        WriteColumns(model, text);
        text.WriteLine("RHS");
        model.Rows.ForEach(row => text.WriteLine($" RHS {row.Name} {Plain.Number(row.Limit)}"));

        // An integer column without a bound would be read as binary.
        text.WriteLine("BOUNDS");
        foreach (Column column in model.Columns)
        {
            text.Write(column.Lower == 0 ? "" : $" LO BOUND {column.Name} {Plain.Number(column.Lower)}\n");
            text.Write(column.Upper == WholeNumbers.Unlimited ? "" : $" UP BOUND {column.Name} {Plain.Number(column.Upper)}\n");
        }

        text.WriteLine("ENDATA");
    }

    public static void WriteAux(BilevelModel model, string mpsFileName, TextWriter text)
    {
        string[] lines =
        [
            "@NUMVARS", Plain.Number(model.FollowerObjective.Count),
            "@NUMCONSTRS", Plain.Number(model.FollowerRows.Count),
            "@VARSBEGIN",
            .. model.FollowerObjective.Select(term => $"{model.Whole.Columns[term.Column].Name} {Plain.Number(term.Factor)}"),
            "@VARSEND",
            "@CONSTRSBEGIN", .. model.FollowerRows.Select(row => row.Name), "@CONSTRSEND",
            "@NAME", InstanceName,
            "@MPS", mpsFileName,
        ];
        Array.ForEach(lines, text.WriteLine);
    }

    private static void WriteColumns(LinearModel model, TextWriter text)
    {
        var entries =
            model.Rows.SelectMany(row => row.Terms, (row, term) => (Row: row.Name, Term: term)).ToLookup(entry => entry.Term.Column);
        bool whole = model.Columns[0].IsWhole;
        text.Write(whole ? " MARKER 'MARKER' 'INTORG'\n" : "");
        foreach ((int index, Column column) in model.Columns.Index())
        {
            text.WriteLine($" {column.Name} cost {Plain.Number(column.Cost)}");
            foreach ((string row, Term term) in entries[index])
            {
                text.WriteLine($" {column.Name} {row} {Plain.Number(term.Factor)}");
            }
        }

        text.Write(whole ? " MARKER 'MARKER' 'INTEND'\n" : "");
    }
}
