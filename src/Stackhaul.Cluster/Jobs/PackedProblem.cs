using System.IO.Compression;
using System.Security.Cryptography;
using Stackhaul.Files;
using Temporalio.Api.History.V1;
using Temporalio.Client;
using Temporalio.Converters;

namespace Stackhaul.Cluster.Jobs;

/// <summary>A problem as it travels: its JSON file, compressed.</summary>
internal sealed class PackedProblem
{
    /// <summary>Half of the server's largest payload. The open parts of the search take the other half.</summary>
    public const int MostBytes = 1_000_000;

    public PackedProblem(Problem problem)
    {
        var packed = new MemoryStream();
        using (var compressing = new BrotliStream(packed, CompressionLevel.Optimal))
        {
            ProblemWriter.WriteJson(problem, compressing);
        }

        Bytes = packed.ToArray();
    }

    public byte[] Bytes { get; }

    public string Hash => Convert.ToHexStringLower(SHA256.HashData(Bytes));

    /// <summary>Reads a job's problem from the first event of its history.</summary>
    public static async Task<Problem> FetchAsync(WorkflowHandle job)
    {
        await foreach (HistoryEvent first in job.FetchHistoryEventsAsync())
        {
            byte[] bytes =
                DataConverter.Default.PayloadConverter.ToValue<byte[]>(first.WorkflowExecutionStartedEventAttributes.Input.Payloads_[0]);
            await using var json = new BrotliStream(new MemoryStream(bytes), CompressionMode.Decompress);
            return ProblemReader.Read([InputFile.FromStream("problem.json", json)]).Problem;
        }

        throw new InvalidOperationException($"Job {job.Id} has no history.");
    }
}
