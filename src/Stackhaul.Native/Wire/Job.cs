namespace Stackhaul.Native.Wire;

/// <summary>Work on a thread of its own. Python sees Ctrl-C only between calls, so it waits for the work in short calls.</summary>
internal sealed class Job(Func<Job, Reply> work)
{
    // The command's main thread has this much, and a thread's default may be far less.
    private const int StackBytes = 8 << 20;
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(40);

    private volatile Reply? outcome;
    private volatile Action<Reply>? progress;

    public CancellationToken Cancellation => Stopper.Token;

    // It has no timer and no wait handle, so there is nothing to dispose of.
    private CancellationTokenSource Stopper { get; init; } = null!;

    private Thread Worker => field ??= new Thread(Work, StackBytes) { IsBackground = true, Name = "Stackhaul" };

    /// <summary>Starts the work, and waits for it once.</summary>
    public static Reply Run(long handle, Func<Job, Reply> work)
    {
        var job = new Job(work) { Stopper = new CancellationTokenSource() };
        Handles.Set(handle, job);
        job.Worker.Start();
        return job.Wait();
    }

    /// <summary>The work's own reply, or else one that says how far it is.</summary>
    public Reply Wait() => Worker.Join(Patience) ? outcome ?? Reply.Failure(new InsufficientMemoryException()) : Reply.Of(reply =>
    {
        reply.Flag("running", true);
        progress?.Invoke(reply);
    });

    /// <summary>Says how far the work is. From the first report on, it has something to show if it is stopped.</summary>
    public void Report(Action<Reply> write) => progress = write;

    /// <summary>Asks the work to end, and tells whether it is worth waiting for.</summary>
    public bool Stop()
    {
        try
        {
            Stopper.Cancel();
        }
        catch (AggregateException)
        {
            // A draft could not be deleted. The work tries again as it ends.
        }

        return progress is not null;
    }

    private void Work()
    {
        try
        {
            outcome = Attempt();
        }
        catch (OutOfMemoryException)
        {
            // There was no room even to say so. Wait does, as there is no outcome.
        }
    }

    private Reply Attempt()
    {
        try
        {
            return work(this);
        }
        catch (Exception fault)
        {
            return Reply.Failure(fault);
        }
    }
}

/// <summary>Passes a search's reports on, on the search's own thread.</summary>
internal sealed class Reporter<T>(Action<T> report) : IProgress<T>
{
    public void Report(T value) => report(value);
}
