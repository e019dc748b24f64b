using System.ComponentModel;
using System.Diagnostics;

namespace Stackhaul.Bench;

/// <summary>A program that has run to its end.</summary>
/// <param name="Output">Its standard output.</param>
/// <param name="Seconds">From start to end.</param>
/// <param name="PeakBytes">Its largest resident memory, as last seen; 0 if it was not watched or ended too soon.</param>
internal sealed record Child(string Output, double Seconds, long PeakBytes)
{
    private const int WatchMilliseconds = 10;

    /// <exception cref="BenchException">The program is missing, or failed.</exception>
    public static Child Run(string program, string[] arguments, bool watchMemory = false)
    {
        var start = new ProcessStartInfo(program, arguments);
        var clock = Stopwatch.StartNew();
        using Process process = Start(start);
        (Task<string> output, Task<string> errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        long peak = 0;
        while (!process.WaitForExit(watchMemory ? WatchMilliseconds : Timeout.Infinite))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        double seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? new Child(output.Result, seconds, peak)
            : throw new BenchException(
                $"{program} {string.Join(' ', arguments)} ended with {process.ExitCode}.\n{output.Result}{errors.Result}");
    }

    public static Process Start(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception fault)
        {
            throw new BenchException($"Cannot run {start.FileName}. Is it installed? {fault.Message}");
        }
    }

    public static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (Exception fault) when (fault is InvalidOperationException or Win32Exception)
        {
            // It has just ended.
            return 0;
        }
    }
}
