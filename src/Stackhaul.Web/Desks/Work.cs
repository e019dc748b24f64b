using System.Collections.Immutable;
using Stackhaul.Web.Drafts;
using Stackhaul.Web.Storage;

namespace Stackhaul.Web.Desks;

/// <summary>A draft that is kept under a name.</summary>
internal sealed record Scenario(string Name, Draft Draft);

/// <summary>All that the user has made, which is what a scenario file holds.</summary>
/// <param name="Draft">What is being edited.</param>
/// <param name="Scenarios">At least one. The others are compared with the first.</param>
internal sealed record Study(Draft Draft, ImmutableList<Scenario> Scenarios)
{
    public Scenario Base => Scenarios[0];

    /// <summary>The scenario that the draft is, if it has been kept.</summary>
    public Scenario? Kept => Scenarios.FindLast(scenario => scenario.Draft == Draft);

    public static Study Of(Draft draft) => new(draft, [new Scenario("As opened", draft)]);

    /// <summary>Keeps the draft. A name that is taken gets a number.</summary>
    public Study Keep(string name) => this with { Scenarios = Scenarios.Add(new Scenario(Free(name), Draft)) };

    public Study Rename(Scenario scenario, string? name) => string.IsNullOrWhiteSpace(name) || name.Trim() == scenario.Name
        ? this
        : this with { Scenarios = Scenarios.Replace(scenario, scenario with { Name = Free(name) }) };

    public Study Remove(Scenario scenario) => Scenarios.Count == 1 ? this : this with { Scenarios = Scenarios.Remove(scenario) };

    public Study WithBase(Scenario scenario) => this with { Scenarios = Scenarios.Remove(scenario).Insert(0, scenario) };

    private string Free(string name) => Enumerable.Range(1, Scenarios.Count + 1)
        .Select(number => number == 1 ? name.Trim() : $"{name.Trim()} ({number})")
        .First(candidate => !Scenarios.Exists(scenario => scenario.Name == candidate));
}

/// <summary>A study with its history. Immutable, so a tab that takes it over from another cannot disturb that one.</summary>
internal sealed record Work
{
    public Work(Reading reading, Study study)
    {
        (Reading, Now, Saved) = (reading, study, study);
        IEnumerable<Draft> drafts = study.Scenarios.Select(scenario => scenario.Draft).Append(study.Draft);
        IEnumerable<int> ids = drafts.SelectMany(draft => draft.Places.Select(place => place.Id)
            .Concat(draft.Tables.SelectMany(table => table.Changes.Keys.Select(lane => Math.Max(lane.From, lane.To)).Append(table.Original.HighestId))));
        NextId = ids.Max() + 1;
    }

    public Reading Reading { get; }

    public Study Now { get; private init; }

    /// <summary>The study as it was last opened or saved.</summary>
    public Study Saved { get; init; }

    /// <summary>No place of any draft, past or present, has had this id.</summary>
    public int NextId { get; init; }

    /// <summary>The number of the browser's last edit of cells that has arrived.</summary>
    public long LastEdit { get; init; }

    public bool IsUnsaved => Now != Saved;

    public bool CanUndo => !Past.IsEmpty;

    public bool CanRedo => !Future.IsEmpty;

    private ImmutableStack<Study> Past { get; init; } = [];

    private ImmutableStack<Study> Future { get; init; } = [];

    private string? Gesture { get; init; }

    /// <param name="study">The next state.</param>
    /// <param name="gesture">Steps of one gesture, such as dragging a slider, are undone together.</param>
    public Work Then(Study study, string? gesture = null) => study == Now
        ? this
        : this with { Now = study, Past = gesture is not null && gesture == Gesture ? Past : Past.Push(Now), Future = [], Gesture = gesture };

    public Work Undo() => CanUndo ? this with { Now = Past.Peek(), Past = Past.Pop(), Future = Future.Push(Now), Gesture = null } : this;

    public Work Redo() => CanRedo ? this with { Now = Future.Peek(), Future = Future.Pop(), Past = Past.Push(Now), Gesture = null } : this;
}
