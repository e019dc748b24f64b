using System.Collections.ObjectModel;
using Stackhaul.Web.Drafts;
using Stackhaul.Web.Sheets;
using Stackhaul.Web.Storage;

namespace Stackhaul.Web.Answers;

/// <summary>
/// Keeps a desk's answer up with its draft. Each start cancels the last. A draft gets a quick solve first, which settles most;
/// otherwise its plan is shown while the search goes on. The state changes only on the circuit, between the steps that run off it.
/// </summary>
/// <param name="changed">Told of each change of state.</param>
internal sealed class Answering(Action changed) : IDisposable
{
    private static readonly TimeSpan QuickSolve = TimeSpan.FromSeconds(0.1);
    private static readonly TimeSpan FirstPlanOnly = TimeSpan.Zero;

    private CancellationTokenSource? stop;
    private int starts;
    private ILookup<Spot, string>? marksBySpot;

    /// <summary>Ends when the last start has come to its answer, or has been dropped.</summary>
    public Task Settled { get; private set; } = Task.CompletedTask;

    public bool IsBusy { get; private set; }

    /// <summary>Rises whenever the sheets have something new to show.</summary>
    public int Version { get; private set; }

    /// <summary>The draft's problem; null while it is being made, or if there is none.</summary>
    public Assembled? Assembled { get; private set; }

    /// <summary>The draft's answer, which may be that there is no plan; null while it is being solved, or if it cannot be.</summary>
    public Outcome? Current { get; private set; }

    /// <summary>The latest answer that has a plan. It may be that of an earlier draft, or the first of a search that goes on.</summary>
    public Outcome? LastGood { get; private set; }

    /// <summary>What stands between the last draft that was looked at and a plan. It stays until the next one has been.</summary>
    public Trouble Trouble { get; private set; } = Trouble.None;

    /// <summary>Whether a long search is under way.</summary>
    public bool IsSearching { get; private set; }

    public SolveProgress? Progress { get; private set; }

    public KnownAnswers Known { get; private set; } = new(changed);

    public Backdrop BackdropFor(Study study) => new(
        study.Base.Draft,
        marksBySpot ??= Trouble.Marks.ToLookup(mark => mark.Spot, mark => mark.Message),
        Trouble.Infeasible is null ? "bad" : "short",
        Trouble.IsInTheWay || LastGood is null ? ReadOnlyDictionary<LaneId, decimal>.Empty : LastGood.Quantities);

    /// <param name="draft">What to solve.</param>
    /// <param name="reading">Where it came from.</param>
    /// <param name="searchesAgain">Whether to search even if an earlier search of this draft was stopped.</param>
    public void Start(Draft draft, Reading reading, bool searchesAgain = false)
    {
        Drop();
        (stop, IsBusy) = (new CancellationTokenSource(), true);
        Settled = Run(draft, reading, searchesAgain, Settled, stop.Token);
    }

    /// <summary>Ends a long search with the best plan so far.</summary>
    public void Stop() => stop?.Cancel();

    /// <summary>Drops all that is known of the problem that was open.</summary>
    public void Forget()
    {
        Drop();
        (LastGood, Trouble, marksBySpot) = (null, Trouble.None, null);
        Known.Dispose();
        Known = new KnownAnswers(changed);
    }

    public void Dispose() => Forget();

    private void Drop()
    {
        (starts, Version) = (starts + 1, Version + 1);
        (IsBusy, IsSearching, Progress, Current, Assembled) = (false, false, null, null, null);
        stop?.Cancel();
    }

    private async Task Run(Draft draft, Reading reading, bool searchesAgain, Task previous, CancellationToken stopped)
    {
        (int start, KnownAnswers known) = (starts, Known);

        // A step whose draft has been replaced is the last.
        async Task<T> Step<T>(Func<T> work)
        {
            T result = start == starts ? await Task.Run(work, CancellationToken.None) : throw new OperationCanceledException();
            return start == starts ? result : throw new OperationCanceledException();
        }

        MissingLanes[] missing = [];
        try
        {
            // Some solves cannot be cut short, and quick typing must not pile them up.
            await previous;
            (List<Mark> bad, missing) = await Step(() => (BadCells.In(draft), MissingLanes.In(draft).ToArray()));
            if (bad.Count > 0)
            {
                Finish(new Trouble(bad, missing));
                return;
            }

            Outcome? earlier = known[draft];
            Outcome outcome = earlier is { IsWhole: true } && !searchesAgain ? earlier : await Solve(earlier?.Answer.Solution);
            known.Remember(outcome);
            bool hasPlan = outcome.Answer.Plan is not null;
            (Assembled, Current, LastGood) = (outcome.Assembled, outcome, hasPlan ? outcome : LastGood);
            Finish(new Trouble(outcome.Marks(), missing) { Infeasible = hasPlan ? null : outcome });
        }
        catch (Exception fault)
        {
            if (start == starts)
            {
                Finish(new Trouble([], missing) { Fault = Attempt.Explain(fault) });
            }
        }

        async Task<Outcome> Solve(Solution? earlier)
        {
            Attempt attempt = await Step(() => new Attempt(draft, reading));
            Assembled = attempt.Assembled;

            // If the last draft was not proved, this one will hardly be proved at once, so its first plan need not wait.
            TimeSpan limit = LastGood is { Answer.Standing.IsGood: false } ? FirstPlanOnly : QuickSolve;
            Solution solution = earlier ?? await Step(() => attempt.SolveWithin(limit, stopped));
            if (solution is { Status: SolveStatus.Feasible, Plan.LeaderCost: var costToBeat })
            {
                BeginSearch(await Step(() => Rendered(attempt.Bare(solution))), new Trouble([], missing));
                IProgress<SolveProgress> progress = new Progress<SolveProgress>(state => Follow(state, start));

                // Not a step: what a search has found is kept even if an edit ends it.
                Solution searched = await Task.Run(() => attempt.Search(progress, stopped), CancellationToken.None);
                solution = searched.Plan!.LeaderCost <= costToBeat ? searched : solution;
                known.Remember(await Task.Run(() => attempt.Bare(solution), CancellationToken.None));
            }

            return await Step(() => Rendered(attempt.Whole(solution, stopped)));
        }
    }

    /// <summary>Draws the report while still off the circuit.</summary>
    private static Outcome Rendered(Outcome outcome)
    {
        _ = outcome.Excerpt.Opening;
        return outcome;
    }

    private void BeginSearch(Outcome first, Trouble trouble)
    {
        (LastGood, IsSearching) = (first, true);
        Known.Remember(first);
        Show(trouble);
    }

    private void Follow(SolveProgress state, int start)
    {
        if (start == starts && IsSearching)
        {
            Progress = state;
            changed();
        }
    }

    private void Finish(Trouble trouble)
    {
        (IsBusy, IsSearching) = (false, false);
        Show(trouble);
    }

    private void Show(Trouble trouble)
    {
        (Trouble, marksBySpot, Version) = (trouble, null, Version + 1);
        changed();
    }
}
