using Stackhaul.Files.Answers;
using Stackhaul.Files.Json;

namespace Stackhaul.Files;

/// <summary>Writes what the verifier found, for programs.</summary>
public static class VerdictWriter
{
    /// <summary>Writes the faults, the true figures and any better reply as UTF-8 JSON. It leaves the stream open.</summary>
    public static void WriteJson(Verdict verdict, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(verdict);
        ArgumentNullException.ThrowIfNull(stream);
        VerdictJson.Write(new VerifyAnswer(verdict, []), stream);
    }
}
