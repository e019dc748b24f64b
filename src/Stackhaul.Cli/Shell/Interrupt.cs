using System.Runtime.InteropServices;

namespace Stackhaul.Cli.Shell;

/// <summary>
/// While it lives, Ctrl-C and SIGTERM cancel a token. They also end the program at once, until the work has something to show.
/// From then on the first signal only stops the work, and a second ends the program.
/// </summary>
internal sealed class Interrupt : IDisposable
{
    // A launcher such as `dotnet run` or `timeout` may pass on a signal that this process has just had too.
    private const int EchoMilliseconds = 500;

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration controlC;
    private readonly PosixSignalRegistration terminate;
    private volatile bool hasResult;
    private long firstSignal;

    public Interrupt()
    {
        controlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle);
        terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle);
    }

    public CancellationToken Token => source.Token;

    /// <summary>Tells it that the work has something to show.</summary>
    public void KeepResult() => hasResult = true;

    /// <summary>A listener for the work's progress, whose first report means that there is something to show.</summary>
    public IProgress<T> Watching<T>(Action<T>? listen = null) => new Watcher<T>(this, listen);

    // The source stays undisposed: a handler may still be running, and it owns no timer or handle.
    public void Dispose()
    {
        controlC.Dispose();
        terminate.Dispose();
    }

    private void Handle(PosixSignalContext signal)
    {
        long now = Environment.TickCount64;
        Interlocked.CompareExchange(ref firstSignal, now, 0);
        signal.Cancel = hasResult && now - firstSignal < EchoMilliseconds;
        source.Cancel();
    }

    private sealed class Watcher<T>(Interrupt interrupt, Action<T>? listen) : IProgress<T>
    {
        public void Report(T value)
        {
            interrupt.KeepResult();
            listen?.Invoke(value);
        }
    }
}
