using Stackhaul.Web.Drafts;
using Stackhaul.Web.Storage;

namespace Stackhaul.Web.Answers;

/// <summary>The answers of a problem's scenarios and latest drafts, so that comparing them or going back to one loses no search.</summary>
/// <param name="changed">Told when an answer has been worked out on the side.</param>
internal sealed class KnownAnswers(Action changed) : IDisposable
{
    // Each answer holds its whole problem, and undo holds every draft.
    private const int MostRecent = 8;

    private static readonly TimeSpan PatienceOnTheSide = TimeSpan.FromSeconds(3);

    private readonly List<Outcome> oldestFirst = [];
    private readonly Dictionary<Draft, string> faults = [];
    private readonly HashSet<Draft> waiting = [];
    private readonly CancellationTokenSource closed = new();
    private Task queue = Task.CompletedTask;

    public Outcome? this[Draft draft] => oldestFirst.Find(outcome => outcome.Draft == draft);

    /// <summary>Why a draft could not be worked out, if it could not.</summary>
    public string? FaultOf(Draft draft) => faults.GetValueOrDefault(draft);

    public void Remember(Outcome outcome)
    {
        oldestFirst.RemoveAll(other => other.Draft == outcome.Draft);
        oldestFirst.Add(outcome);
    }

    /// <summary>Drops the answers that are neither recent nor a scenario's.</summary>
    public void Trim(Study study)
    {
        Outcome[] old =
            [.. oldestFirst.Where(outcome => !study.Scenarios.Exists(kept => kept.Draft == outcome.Draft)).SkipLast(MostRecent)];
        oldestFirst.RemoveAll(old.Contains);
    }

    /// <summary>Gives a draft that is only compared with a short search, in its turn, unless it has an answer.</summary>
    public void WorkOut(Draft draft, Reading reading)
    {
        if (this[draft] is null && FaultOf(draft) is null && waiting.Add(draft))
        {
            queue = Solve(draft, reading, queue, closed.Token);
        }
    }

    public void Dispose() => closed.Cancel();

    private async Task Solve(Draft draft, Reading reading, Task previous, CancellationToken cancellation)
    {
        await previous;
        if (cancellation.IsCancellationRequested)
        {
            return;
        }

        (Outcome? outcome, string? fault) =
            await Task.Run(() => Attempt.Aside(draft, reading, PatienceOnTheSide, cancellation), CancellationToken.None);
        waiting.Remove(draft);
        if (outcome is null)
        {
            faults[draft] = fault!;
        }
        else if (this[draft] is null)
        {
            Remember(outcome);
        }

        changed();
    }
}
