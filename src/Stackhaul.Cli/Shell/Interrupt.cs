using System.Runtime.InteropServices;

namespace Stackhaul.Cli.Shell;

/// <summary>While it lives, Ctrl-C and SIGTERM cancel a token.</summary>
internal sealed class Interrupt : IDisposable
{
    // A launcher such as `dotnet run` or `timeout` may pass on a signal that this process has just had too.
    private const int EchoMilliseconds = 500;

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration controlC;
    private readonly PosixSignalRegistration terminate;
    private readonly bool endsProgram;
    private long firstSignal;

    /// <param name="endsProgram">Whether the first signal ends the program, once the token's callbacks have run. If not, a second does.</param>
    public Interrupt(bool endsProgram = false)
    {
        this.endsProgram = endsProgram;
        controlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle);
        terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle);
    }

    public CancellationToken Token => source.Token;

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
        signal.Cancel = !endsProgram && now - firstSignal < EchoMilliseconds;
        source.Cancel();
    }
}
