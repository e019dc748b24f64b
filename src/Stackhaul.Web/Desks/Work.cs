using System.Collections.Immutable;
using Stackhaul.Files;
using Stackhaul.Web.Drafts;
using Stackhaul.Web.Storage;

namespace Stackhaul.Web.Desks;

/// <summary>A study with its history. Immutable, so a tab that takes it over from another cannot disturb that one.</summary>
internal sealed record Work
{
    private Work(Reading reading, Study study)
    {
        (Reading, Now, Saved) = (reading, study, study);
        IEnumerable<Draft> drafts = study.Scenarios.Select(scenario => scenario.Draft).Append(study.Draft);
        IEnumerable<int> ids = drafts.SelectMany(draft => draft.Places.Select(place => place.Id)
            .Concat(draft.Tables.SelectMany(table => table.Changes.Keys.Select(lane => Math.Max(lane.From, lane.To))
                .Append(table.Original.HighestId))));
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

    /// <exception cref="InputException">The files hold neither a problem nor scenarios.</exception>
    public static Work Open(IReadOnlyList<Upload> files, ReadOptions options)
    {
        (Reading reading, Study study) = Reading.Open(files, options);
        return new Work(reading, study);
    }

    /// <param name="study">The next state.</param>
    /// <param name="gesture">Steps of one gesture, such as dragging a slider, are undone together.</param>
    public Work Then(Study study, string? gesture = null) => study == Now
        ? this
        : this with { Now = study, Past = gesture is not null && gesture == Gesture ? Past : Past.Push(Now), Future = [], Gesture = gesture };

    public Work Undo() => CanUndo ? this with { Now = Past.Peek(), Past = Past.Pop(), Future = Future.Push(Now), Gesture = null } : this;

    public Work Redo() => CanRedo ? this with { Now = Future.Peek(), Future = Future.Pop(), Past = Past.Push(Now), Gesture = null } : this;
}
