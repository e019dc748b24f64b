using Stackhaul.Files.Answers;
using Stackhaul.Files.Json;

namespace Stackhaul.Files;

/// <summary>Writes the follower's reply for programs.</summary>
public static class ResponseWriter
{
    /// <summary>
    /// Writes the plan under the assumed tie rule and the leader's cost under each, as UTF-8 JSON that is also a plan file.
    /// It leaves the stream open.
    /// </summary>
    public static void WriteJson(Response response, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(response);
        ArgumentNullException.ThrowIfNull(stream);
        SolutionJson.Write(new RespondAnswer(response, []), stream);
    }
}
