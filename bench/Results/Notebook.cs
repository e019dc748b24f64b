using System.Text.Json;
using System.Text.Json.Serialization;
using Stackhaul.Bench.Solvers;
using Stackhaul.Files;

namespace Stackhaul.Bench.Results;

/// <summary>Stackhaul and the fastest peer on one case.</summary>
internal sealed record Comparison(Measurement Ours, Measurement Peer);

/// <summary>Every result so far, saved after each step, so that the slow peers run only once and the chart can be drawn later.</summary>
internal sealed class Notebook
{
    private static readonly JsonSerializerOptions Layout = new() { WriteIndented = true, Converters = { new JsonStringEnumConverter() } };

    private OutputFile? file;

    public required List<Measurement> Measurements { get; init; }

    /// <summary>The latest table of each mode that has peers.</summary>
    public required Dictionary<string, List<Comparison>> Comparisons { get; init; }

    public static Notebook Open(string path)
    {
        try
        {
            Notebook notebook = (File.Exists(path) ? JsonSerializer.Deserialize<Notebook>(File.ReadAllText(path), Layout) : null)
                ?? new() { Measurements = [], Comparisons = [] };
            notebook.file = OutputFile.Prepare(path);
            return notebook;
        }
        catch (JsonException)
        {
            throw new BenchException($"{path} does not hold the benchmark's results. Name another file with --results.");
        }
    }

    /// <summary>An earlier run that tells what this job would: it ended in a proof, or it had at least as long.</summary>
    public Measurement? Find(Job job) =>
        Measurements.FindLast(
            earlier => earlier.Job with { Limit = job.Limit } == job && (earlier.Proved || earlier.Job.Limit >= job.Limit));

    public void Add(Measurement measurement)
    {
        Measurements.Add(measurement);
        Save();
    }

    public void Keep(string mode, List<Comparison> comparisons)
    {
        Comparisons[mode] = comparisons;
        Save();
    }

    private void Save() => file!.Write(stream => JsonSerializer.Serialize(stream, this, Layout));
}
