using System.Runtime.InteropServices;

namespace Stackhaul.Cli.Shell;

internal static class StandardInput
{
    // F_GETFD and FD_CLOEXEC, the same on every Unix.
    private const int GetFlags = 1;
    private const int ClosedOnExec = 1;

    /// <summary>Standard input, which is empty if the program was started with it closed.</summary>
    public static Stream Open() => !OperatingSystem.IsWindows() && WasClosed() ? Stream.Null : Console.OpenStandardInput();

    // The runtime then takes descriptor 0 for a pipe of its own, which never ends. An inherited descriptor cannot have this flag.
    private static bool WasClosed() => (Control(0, GetFlags) & ClosedOnExec) != 0;

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command);
}
