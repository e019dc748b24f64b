using Microsoft.AspNetCore.Components.Server.Circuits;
using Stackhaul.Web.Answers;
using Stackhaul.Web.Drafts;
using Stackhaul.Web.Storage;

namespace Stackhaul.Web.Desks;

internal enum Screen
{
    Start,
    Plan,
    Compare,
    Learn,
}

/// <summary>One tab's work and its answer. Only that tab's circuit changes it, one step at a time.</summary>
internal sealed class Desk : CircuitHandler, IDisposable
{
    public Desk() => Answering = new Answering(Notify);

    public event Action? Changed;

    public string Id { get; } = Guid.NewGuid().ToString("N");

    /// <summary>Null until a problem is opened.</summary>
    public Work? Work { get; private set; }

    public Study Study => Work!.Now;

    public Draft Draft => Study.Draft;

    public Answering Answering { get; }

    public Screen Screen { get; private set; }

    /// <summary>Why the last files could not be opened, if they could not.</summary>
    public Refusal? Refusal { get; private set; }

    public bool IsClosed { get; private set; }

    public void Notify() => Changed?.Invoke();

    public void Show(Screen screen)
    {
        (Screen, Refusal) = (screen, null);
        Notify();
    }

    public void Refuse(Refusal refusal)
    {
        (Screen, Refusal) = (Screen.Start, refusal);
        Notify();
    }

    public void Open(Work work, Screen screen = Screen.Plan)
    {
        Work = work;
        Answering.Forget();
        Solve();
        Show(screen);
    }

    public void SearchAgain()
    {
        Solve(searchesAgain: true);
        Notify();
    }

    public void Edit(Func<Draft, Draft> change, string? gesture = null) =>
        Update(work => work.Then(work.Now with { Draft = change(Draft) }, gesture));

    public void Arrange(Func<Study, Study> change) => Update(work => work.Then(change(work.Now)));

    public int NewId()
    {
        Work = Work! with { NextId = Work.NextId + 1 };
        return Work.NextId - 1;
    }

    /// <summary>Takes a step, and solves again if the draft has changed.</summary>
    public void Update(Func<Work, Work> step)
    {
        if (Work is not { } before)
        {
            return;
        }

        // The step may itself have taken ids.
        Work after = step(before);
        Work = after with { NextId = Work.NextId };
        if (after.Now.Draft != before.Now.Draft)
        {
            Solve();
        }

        Notify();
    }

    public override Task OnConnectionDownAsync(Circuit circuit, CancellationToken cancellationToken)
    {
        Dispose();
        return Task.CompletedTask;
    }

    public void Dispose()
    {
        IsClosed = true;
        Answering.Dispose();
        Changed = null;
    }

    private void Solve(bool searchesAgain = false)
    {
        Answering.Known.Trim(Study);
        Answering.Start(Draft, Work!.Reading, searchesAgain);
        if (Draft != Study.Base.Draft)
        {
            Answering.Known.WorkOut(Study.Base.Draft, Work.Reading);
        }
    }
}
