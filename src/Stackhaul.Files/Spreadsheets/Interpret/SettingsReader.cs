using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>Reads the settings that apply to this problem. Those that do not are left to the <see cref="Audit"/>.</summary>
internal sealed class SettingsReader
{
    private readonly Dictionary<string, Setting> settings = [];
    private readonly Reading reading;

    public SettingsReader(Blocks blocks, Reading reading, Func<Setting, bool> applies)
    {
        this.reading = reading;
        foreach (Setting setting in blocks.Sheets.SelectMany(sheet => sheet.Settings)
            .Where(setting => !setting.Value.IsEmpty && applies(setting)))
        {
            Cell value = setting.Value;
            Cell first = settings.TryAdd(setting.Key, setting) ? value : settings[setting.Key].Value;
            if (first.Text != value.Text && setting.Key != Settings.Name)
            {
                throw new InputException(
                    value.Place,
                    $"{setting.Key} is {Quote(value.Text)} here, but {Quote(first.Text)} at {first.Place}",
                    "Keep one");
            }

            if (setting.Key is Settings.Unit or Settings.LaneCapacity or Settings.Rate)
            {
                reading.Take(value, setting.Key == Settings.Rate ? Dimension.Any : Dimension.Amount);
            }
            else
            {
                reading.Ledger.Enter(value);
            }
        }
    }

    public Setting? Rate => settings.TryGetValue(Settings.Rate, out Setting rate) ? rate : null;

    public void ReadOptions(ProblemDraft draft)
    {
        foreach ((string key, _, Cell cell) in settings.Values)
        {
            draft.Options = key switch
            {
                Settings.Name => draft.Options with { Name = cell.Name },
                Settings.Currency => draft.Options with { Currency = cell.Name },
                Settings.DistanceUnit => draft.Options with { DistanceUnit = cell.Name },
                Settings.Surplus => draft.Options with { Surplus = ReadParty(cell) },
                Settings.Unit => draft.Options with { Unit = ReadUnit(cell) },
                _ => draft.Options,
            };
            if (key is Settings.Surplus or Settings.Unit)
            {
                reading.Notes.Add($"{key.ToLowerInvariant()} {Quote(cell.Text)} from {cell.Place}");
            }
        }
    }

    /// <summary>Gives the common capacity to each lane that has none of its own.</summary>
    public void ReadLaneCapacity(ProblemDraft draft)
    {
        if (settings.TryGetValue(Settings.LaneCapacity, out Setting setting))
        {
            decimal most = reading.Notation.Read(setting.Value, () => "the lanes' capacity", "Write a number, 0 or more");
            LaneTable? own = draft.Capacity;
            draft.Capacity = draft.Cost!.Select(lane => own?[lane.Row, lane.Column] ?? most);
            reading.Origins.Add($"every lane's capacity from {setting.Value.Place} ({Quote(setting.Label.Text)})");
        }
    }

    private static Party ReadParty(Cell cell) => Vocabulary.PartyOf(cell.Text)
        ?? throw new InputException(cell.Place, $"the surplus is left to {Quote(cell.Text)}", "Write leader or follower");

    private decimal ReadUnit(Cell cell)
    {
        const string cure = "Give a unit above 0, or none";
        return reading.Notation.Read(cell, () => "the unit", cure) is > 0 and var unit
            ? unit
            : throw new InputException(cell.Place, $"the unit is {cell.Text}", cure);
    }
}
