using Stackhaul.Files;
using Stackhaul.Files.Input;
using Stackhaul.Web.Drafts;

namespace Stackhaul.Web.Storage;

/// <summary>Files that could not be opened, and why. A choice of the fault's reads them again.</summary>
internal sealed record Refusal(InputException Fault, IReadOnlyList<Upload> Files, ReadOptions Options)
{
    /// <summary>One that came before any reading.</summary>
    public Refusal(string place, string fault, string cure)
        : this(new InputException(place, fault, cure), [], new ReadOptions())
    {
    }
}

/// <summary>What was read from where, and all that it takes to read it in another way.</summary>
internal sealed record Reading(IReadOnlyList<Upload> Files, ReadOptions Options, IReadOnlyList<string> Origins)
{
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<Doubt> Doubts { get; init; } = [];

    public StoredPlan? StoredPlan { get; init; }

    /// <summary>The draft that was read, if the files held a problem.</summary>
    public Draft? Draft { get; init; }

    /// <summary>The start of the names of downloads.</summary>
    public string Stem => Path.GetFileNameWithoutExtension(Files[0].Name).Replace("-scenarios", "", StringComparison.Ordinal);

    /// <exception cref="InputException">The files hold neither a problem nor scenarios.</exception>
    public static (Reading Reading, Study Study) Open(IReadOnlyList<Upload> files, ReadOptions options)
    {
        if (files.FirstOrDefault(ScenarioFile.Is) is { } saved)
        {
            (Study study, string[] warnings) = files.Count == 1
                ? ScenarioReader.Read(saved)
                : throw new InputException(saved.Name, "this file holds whole scenarios, but other files were given too", "Give it alone");
            return (new Reading(files, options, [$"the scenarios from {saved.Name}"]) { Warnings = warnings }, study);
        }

        ReadResult read = Read(files, options);
        Draft draft = Draft.Of(read.Problem, SecondFollower(files, options));
        var reading = new Reading(files, options, [.. read.Origins.Except(read.Doubts.Select(doubt => doubt.Told))])
        {
            Warnings = [.. read.Warnings.Select(warning => read.Doubts.FirstOrDefault(doubt => doubt.Told == warning)?.Guess ?? warning)],
            Doubts = read.Doubts,
            StoredPlan = read.StoredPlan,
            Draft = draft,
        };
        return (reading, Study.Of(draft));
    }

    private static ReadResult Read(IReadOnlyList<Upload> files, ReadOptions options) =>
        ProblemReader.Read([.. files.Select(file => InputFile.FromStream(file.Name, new MemoryStream(file.Content)))], options);

    /// <summary>Where the user chose between the carrier's two tables, the other one is kept, to switch to and to download.</summary>
    private static Follower? SecondFollower(IReadOnlyList<Upload> files, ReadOptions options)
    {
        try
        {
            FollowerGoal other = options.Follower == FollowerGoal.Cost ? FollowerGoal.Time : FollowerGoal.Cost;
            return options.Follower is null ? null : Read(files, options with { Follower = other }).Problem.Follower;
        }
        catch (InputException)
        {
            // That table does not fit this problem.
            return null;
        }
    }
}
