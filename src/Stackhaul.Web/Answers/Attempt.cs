using Stackhaul.Files.Answers;
using Stackhaul.Web.Drafts;
using Stackhaul.Web.Storage;

namespace Stackhaul.Web.Answers;

/// <summary>
/// One draft on its way to an answer, by the same steps as the command takes. Its methods block, so they run off the circuit.
/// </summary>
internal sealed class Attempt
{
    // Looking for what bonuses would save takes longer than an edit may, past this size.
    private const int MostLanesForAHint = 500;

    private readonly Reading reading;
    private readonly Rounding rounding;

    /// <exception cref="ProblemException">The cells make no sense together.</exception>
    /// <exception cref="OverflowException">A scaled demand is too large.</exception>
    public Attempt(Draft draft, Reading reading)
    {
        (Draft, this.reading, Assembled) = (draft, reading, new Assembled(draft));
        rounding = FloatRounding.Apply(Assembled.Problem, draft.SolveOptions);
    }

    public Draft Draft { get; }

    public Assembled Assembled { get; }

    /// <summary>What to tell the user of a fault in solving.</summary>
    public static string Explain(Exception fault) => fault switch
    {
        ProblemException => fault.Message,
        OverflowException => "A scaled demand has too many digits. Lower the demand, or the percentage.",
        OutOfMemoryException => "The problem does not fit in this machine’s memory. Split it, or merge places.",
        _ => $"Stackhaul has a defect; please report it with your scenarios. {fault.GetType().Name}: {fault.Message}",
    };

    /// <summary>The answer of a draft that is only compared with, or else why it has none.</summary>
    public static (Outcome? Outcome, string? Fault) Aside(Draft draft, Reading reading, TimeSpan limit, CancellationToken cancellation)
    {
        try
        {
            if (BadCells.In(draft) is [var mark, ..])
            {
                return (null, mark.Message);
            }

            var attempt = new Attempt(draft, reading);
            return (attempt.Bare(attempt.SolveWithin(limit, cancellation)), null);
        }
        catch (Exception fault)
        {
            return (null, Explain(fault));
        }
    }

    /// <summary>One thread always gives the same plan, so that lanes do not seem to move when nothing has changed.</summary>
    public Solution SolveWithin(TimeSpan limit, CancellationToken cancellation) =>
        Solver.Solve(rounding.Problem, Draft.SolveOptions with { TimeLimit = limit, Threads = 1 }, cancellation);

    /// <summary>Leaves a core for the page.</summary>
    public Solution Search(IProgress<SolveProgress> progress, CancellationToken stop)
    {
        int threads = Math.Max(1, Environment.ProcessorCount - 1);
        return Solver.Solve(rounding.Problem, Draft.SolveOptions with { Progress = progress, Threads = threads }, stop);
    }

    /// <summary>The answer without the figures that take solving of their own.</summary>
    public Outcome Bare(Solution solution) => new(Draft, Assembled, AnswerOf(solution, new SideFigures()));

    public Outcome Whole(Solution solution, CancellationToken stop)
    {
        var sides = SideFigures.Of(solution, Draft.SolveOptions, hintAtBonuses: rounding.Problem.Cost.Count <= MostLanesForAHint, stop);
        return new Outcome(Draft, Assembled, AnswerOf(solution, sides)) { IsWhole = true };
    }

    private SolveAnswer AnswerOf(Solution solution, SideFigures sides) =>
        new(solution, sides, [.. reading.Warnings, .. rounding.Warnings]) { Stored = Draft == reading.Draft ? reading.StoredPlan : null };
}
