using Stackhaul.Files.Output;

namespace Stackhaul.Files;

/// <summary>Writes a solution for programs and for spreadsheets. Each method leaves its stream open.</summary>
public static class SolutionWriter
{
    /// <summary>Writes the status, the costs, the plan and any shadow prices as UTF-8 JSON, which is also a plan file.</summary>
    public static void WriteJson(Solution solution, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(solution);
        ArgumentNullException.ThrowIfNull(stream);
        SolutionJson.Write(solution, stream);
    }
}
