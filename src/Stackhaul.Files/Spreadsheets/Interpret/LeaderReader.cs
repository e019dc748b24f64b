using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>Reads the leader's figures and the lanes' limits into the draft, and works out what the figures measure.</summary>
internal sealed class LeaderReader
{
    private readonly Dictionary<Role, LaneCells> cells = [];
    private readonly Casting casting;
    private readonly ProblemDraft draft;
    private readonly Reading reading;

    public LeaderReader(Casting casting, Places places, Reading reading)
    {
        (this.casting, draft, this.reading) = (casting, places.Draft, reading);
        foreach (Role role in Enum.GetValues<Role>()
            .Where(role => role is not (Role.FollowerCost or Role.Time) && casting[role].Count > 0))
        {
            cells[role] = new LaneCells(role, casting[role], places, reading);
        }

        // A table of a network need not join every place with every other.
        if (!draft.IsNetwork && casting[Role.Leader] is [TableFigures table])
        {
            table.RequireAll(places.Senders);
            table.RequireAll(places.Receivers);
        }

        Measure = FindMeasure();
    }

    /// <summary>What the figures measure before any rate; null if no word says.</summary>
    public Measure? Measure { get; }

    public string Noun =>
        Measure switch { Stackhaul.Measure.Profit => "profits", Stackhaul.Measure.Distance => "distances", _ => "costs" };

    /// <summary>The words over the leader's figures.</summary>
    public string Heading => Main?.Blocks[0].Heading ?? "";

    /// <summary>Null where coordinates give the distances.</summary>
    public LaneCells? Main => cells.GetValueOrDefault(Role.Leader);

    public LaneCells? this[Role role] => cells.GetValueOrDefault(role);

    /// <summary>Puts the figures into the draft as the file has them.</summary>
    public void ReadFigures()
    {
        bool isRateCard = Main is not null && cells.Count == 1 && !casting.HasFollower
            && Main.Blocks.TrueForAll(block => block is ListFigures { Quoters: not null } && !SeveralProblems.AreListedIn(block));
        draft.Cost = Main?.Read(choose: !isRateCard ? null : Measure == Stackhaul.Measure.Profit ? Math.Max : Math.Min);
        draft.Options = draft.Options with
        {
            Measure = Measure ?? Stackhaul.Measure.Cost,
            Currency = draft.Options.Currency ?? FindCurrency(),
            DistanceUnit = draft.Options.DistanceUnit ?? (Measure == Stackhaul.Measure.Distance ? FindDistanceUnit() : null),
        };
    }

    /// <summary>Puts the limits into the draft, which must have its supplies.</summary>
    public void ReadLimits()
    {
        // "Capacity" on each row of a list may only repeat the supplies.
        LaneTable? capacity = this[Role.Capacity]?.Read();
        bool restatesSupplies = capacity is not null
            && casting[Role.Capacity].TrueForAll(block => block is ListFigures { Word: Word.Supply })
            && capacity.Figures().All(lane => lane.Row < draft.Sources.Count && lane.Figure == draft.Sources[lane.Row].Supply);
        (draft.Capacity, draft.Minimum) = (restatesSupplies ? null : capacity, this[Role.Minimum]?.Read());
        if (draft.Capacity is not null)
        {
            reading.Origins.Add($"the lanes' capacities from {this[Role.Capacity]!.Place}");
        }

        if (draft.Minimum is not null)
        {
            reading.Origins.Add($"the lanes' minimums from {this[Role.Minimum]!.Place}");
        }
    }

    private static bool IsMerit(string heading) =>
        Vocabulary.Mentions(heading, Part.Merit)
            && !Vocabulary.Mentions(heading, Part.Cost | Part.Distance | Part.Time | Part.Least | Part.Minimise);

    /// <summary>"Maximise", "Total profit", "Rating (max)", or "Objective" with "max" beside it.</summary>
    private static bool AsksForMost(Cell cell) => cell.Parts.Has(Part.Maximise)
        || (cell.Parts.Has(Part.Profit | Part.Merit) && cell.Parts.Has(Part.Total | Part.Most))
        || (cell.Parts.Has(Part.Result) && (cell.Parts.Has(Part.Most) || cell.Beside(1).Parts == Part.Most));

    private static Measure? MeasureOf(LaneFigures block) =>
        block.Word is Word.Profit or Word.Revenue || IsMerit(block.Heading) ? Stackhaul.Measure.Profit
        : Vocabulary.IsDistance(block.Heading) ? Stackhaul.Measure.Distance
        : block.Word is Word.Cost or Word.CarrierCost or Word.FollowerCost or Word.Distance or Word.Time ? Stackhaul.Measure.Cost
        : null;

    private Measure? FindMeasure()
    {
        if (Main is null)
        {
            return Stackhaul.Measure.Distance;
        }

        LaneFigures[] worded = [.. Main.Blocks.Where(block => MeasureOf(block) is not null).DistinctBy(MeasureOf)];
        return worded switch
        {
            [var one, var other, ..] => throw new InputException(
                other.Place,
                $"these figures are headed {Quote(other.Heading)}, but those at {one.Place} {Quote(one.Heading)}",
                "Give all lanes costs, or all profits, or all distances"),
            [var block] => Checked(block),
            _ => reading.Units.Length is not null ? Stackhaul.Measure.Distance : FromWordsAround(),
        };
    }

    private Measure? Checked(LaneFigures block)
    {
        if (MeasureOf(block) == Stackhaul.Measure.Profit && Vocabulary.Of(block.Heading) != Word.Profit && !casting.HasChoice)
        {
            reading.Warnings.Add($"The figures at {block.Place} were taken for profits from the words "
                + $"{Quote(block.Heading)}, so the plan earns the most.");
        }

        if (block.Word == Word.Time && !casting.HasChoice)
        {
            reading.Warnings.Add($"The times at {block.Place} were taken for your costs, as there are no others, so the "
                + "plan has the least total time.");
        }

        return MeasureOf(block) == Stackhaul.Measure.Distance && reading.Units.Currency is not null
            ? Stackhaul.Measure.Cost
            : MeasureOf(block);
    }

    /// <summary>Figures with no heading are profits on a sheet that speaks of profit or of maximising, and never of cost.</summary>
    private Measure? FromWordsAround()
    {
        LaneFigures block = Main!.Blocks[0];
        List<Cell> words = [.. reading.Ledger.Missing(block.Grid)
            .Where(cell => cell.IsText && cell.Parts.Has(Part.Profit | Part.Merit | Part.Result | Part.Cost))];
        IEnumerable<Cell> clues = words.Where(AsksForMost).Concat((block.Block as Table)?.Titles.Where(title => IsMerit(title.Text)) ?? []);
        if (block is not TableFigures || words.Exists(cell => cell.Parts.Has(Part.Cost | Part.Minimise))
            || clues.FirstOrDefault() is not { IsEmpty: false } clue)
        {
            return null;
        }

        reading.Warnings.Add($"The figures at {block.Place} were taken for profits from the words {Quote(clue.Text)} ({clue.Place}), "
            + "so the plan earns the most. If they are costs, head them Cost.");
        return Stackhaul.Measure.Profit;
    }

    private string? FindCurrency()
    {
        if (reading.Units is { Currency: { } first, OtherCurrency: { } other })
        {
            reading.Warnings.Add($"{Quote(other.Text)} ({other.Place}) is in another currency than "
                + $"{Quote(first.Cell.Text)}, but nothing was converted.");
            return null;
        }

        Cell sample = Main?.All.Select(lane => lane.Cell).FirstOrDefault(cell => cell.IsFigure) ?? default;
        return reading.Units.Currency?.Name ?? Units.CurrencyIn(Heading) ?? (sample.IsEmpty ? null : sample.FormatCurrency);
    }

    private string? FindDistanceUnit() =>
        Units.MultipleIn(Heading) > 1 ? null : (Units.LengthIn(Heading) ?? reading.Units.Length)?.Name;
}
