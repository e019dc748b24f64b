using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace Stackhaul.Files.Tests.Exchange;

/// <summary>GLPK's solver, as a second opinion. Where it is not installed, the calling test is skipped.</summary>
internal static class Glpsol
{
    /// <summary>The optimum of a file's text, or null if it is infeasible.</summary>
    /// <param name="format">glpsol's flag for the format.</param>
    /// <param name="text">The file.</param>
    public static decimal? Optimum(string format, string text)
    {
        string folder = Directory.CreateTempSubdirectory("stackhaul-").FullName;
        try
        {
            File.WriteAllText(Path.Combine(folder, "model"), text);
            using var process = Process.Start(new ProcessStartInfo("glpsol", [format, "model", "--write", "result"]) { WorkingDirectory = folder, RedirectStandardOutput = true });
            string log = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            Assert.True(process.ExitCode == 0, log);

            // "s mip ROWS COLUMNS o OBJECTIVE" or "s bas ROWS COLUMNS f f OBJECTIVE" if there is an optimum.
            string[] summary =
                File.ReadLines(Path.Combine(folder, "result")).First(line => line.StartsWith("s ", StringComparison.Ordinal)).Split(' ');
            return summary[4..^1] is ["o"] or ["f", "f"]
                ? Math.Round(decimal.Parse(summary[^1], NumberStyles.Float, CultureInfo.InvariantCulture), 6)
                : null;
        }
        catch (Win32Exception)
        {
            Assert.Skip("glpsol is not installed. Debian has it in glpk-utils.");
            throw;
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }
}
