using System.Diagnostics;

namespace Stackhaul.Web.Tests.Support;

/// <summary>`stackhaul serve --no-open` in a process of its own. STACKHAUL_COMMAND may name a published or installed one.</summary>
internal sealed class Command : IDisposable
{
    public Command(params string[] arguments)
    {
        string[] words = Environment.GetEnvironmentVariable("STACKHAUL_COMMAND") is { } given
            ? [given]
            : ["dotnet", Path.Combine(AppContext.BaseDirectory, "Stackhaul.Cli.dll")];
        Process = Process.Start(new ProcessStartInfo(words[0], [.. words[1..], "serve", "--no-open", .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
    }

    public Process Process { get; }

    /// <summary>Windows has no SIGINT to send, and a shell has its background jobs ignore it, with all that they start.</summary>
    public bool HearsControlC => !OperatingSystem.IsWindows() && !(OperatingSystem.IsLinux() && IgnoresInterrupts);

    // SIGINT is the second bit of the mask.
    private bool IgnoresInterrupts => File.ReadLines($"/proc/{Process.Id}/status")
        .Any(line => line.Split(":\t") is ["SigIgn", var mask] && (Convert.ToUInt64(mask, 16) & 2) != 0);

    public Task<string> Address() => Process.StandardOutput.ReadLineAsync().WaitAsync(Site.Patience);

    public Task<string> NextNote() => Process.StandardError.ReadLineAsync().WaitAsync(Site.Patience);

    public void PressControlC() => Process.Start("sh", ["-c", $"kill -INT {Process.Id}"]).WaitForExit();

    /// <summary>Waits until neither the command nor the page's program holds the output open, and gives the rest of the errors.</summary>
    public async Task<string> End()
    {
        string errors = await Process.StandardError.ReadToEndAsync().WaitAsync(Site.Patience);
        await Process.WaitForExitAsync();
        return errors;
    }

    public void Dispose()
    {
        Process.Kill();
        Process.Dispose();
    }
}
