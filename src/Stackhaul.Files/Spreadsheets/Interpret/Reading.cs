using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>What every step of one reading shares: the user's options, the account of the cells, and what there is to tell.</summary>
internal sealed class Reading(ReadOptions options, Ledger ledger)
{
    public ReadOptions Options => options;

    public Ledger Ledger => ledger;

    public Notation Notation { get; } = new(options.DecimalMark, insist: true);

    public UnitCheck Units { get; } = new();

    /// <summary>Where the parts of the problem were found.</summary>
    public List<string> Origins { get; } = [];

    /// <summary>How they were read, and what was passed over for a good reason.</summary>
    public List<string> Notes { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>Guesses that are nearly always right, and so become warnings only if the demands cannot be met.</summary>
    public List<string> Guesses { get; } = [];

    public List<Doubt> Doubts { get; } = [];

    /// <param name="why">What leaves it open.</param>
    /// <param name="isSafe">Whether it is one of the <see cref="Guesses"/>, rather than worth a warning in any case.</param>
    public void GuessRowsAreSources(string why, bool isSafe)
    {
        string guess = $"{why}, and its rows were taken as the sources.";
        string warning = $"{guess} If they are the destinations, give --sources-in columns.";
        (isSafe ? Guesses : Warnings).Add(warning);
        Doubts.Add(new Doubt(warning, guess, ReadChoice.SourcesInColumns));
    }

    /// <summary>
    /// Accounts for a cell that is going to be read. All are taken before any is read, as they settle the decimal mark.
    /// </summary>
    public void Take(Cell cell, Dimension dimension)
    {
        ledger.Enter(cell);
        if (!cell.IsEmpty && !CellStore.IsWhole(cell.Code))
        {
            Notation.Observe(cell);
            Units.Observe(cell, dimension);
        }
    }
}
