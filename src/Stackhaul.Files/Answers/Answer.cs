using Stackhaul.Files.Text;

namespace Stackhaul.Files.Answers;

/// <summary>
/// A result as facts and sentences, for any medium to render. The sentences and the larger facts are worked out when they are first
/// asked for, so that JSON pays for none of them.
/// </summary>
/// <param name="problem">What it is about.</param>
/// <param name="warnings">What the user was warned of on the way to it, such as by the reader.</param>
internal abstract class Answer(Problem problem, IReadOnlyList<string> warnings)
{
    public Problem Problem => problem;

    /// <summary>All that the user should look at before trusting the answer, a sentence each.</summary>
    public IReadOnlyList<string> Warnings { get; protected init; } = warnings;

    /// <summary>The plan that the answer is about, if it has one.</summary>
    public PlanFacts? Plan { get; protected init; }

    /// <summary>Why there is no plan, if the demands cannot be met.</summary>
    public Obstacle? Obstacle { get; protected init; }

    /// <summary>What the plan costs under each tie rule; null with no plan or no carrier.</summary>
    public TieRisk? Ties { get; protected init; }

    /// <summary>The bonuses that the plan promises, or that it would need.</summary>
    public virtual Offer? Offer => Plan is null ? null : field ??= Offer.Of("The bonuses", Problem, Plan.Plan.Bonuses, Plan.Plan.Shipments);

    /// <summary>The plan beside one that the user already has.</summary>
    public virtual Comparison? Comparison => null;

    /// <summary>What small changes would be worth; only for the best plan of a problem with no carrier.</summary>
    public PriceFacts? Prices { get; protected init; }

    /// <summary>The lanes whose limits hold the plan back.</summary>
    public IReadOnlyList<BindingLane> BindingLanes => field ??= Plan is null ? [] : BindingLane.AllOf(Plan, Prices);

    /// <summary>The cost that the headline is about, as the solver counts it.</summary>
    public virtual decimal? Total => Plan?.Cost;

    public Terms Terms => Plan?.Terms ?? Terms.Of(problem);

    /// <summary>What kind of answer it is, such as "Shipping plan".</summary>
    public abstract string Title { get; }

    public abstract Standing Standing { get; }

    /// <summary>The answer in one sentence.</summary>
    public abstract Sentence Headline { get; }

    /// <summary>How far the headline can be relied on.</summary>
    public virtual Remark? Assurance => Obstacle is not null && Warnings.Count > 0
        ? new Remark($"The input was read with warnings, and a misreading may be the cause. Check those first.", IsCaution: true)
        : null;

    /// <summary>The totals that put the headline in proportion, if there are any.</summary>
    public virtual IReadOnlyList<KeyFigure> Figures => [];

    /// <summary>What those totals come down to, or why there is no plan.</summary>
    public virtual Sentence? Finding => Obstacle?.Reason;

    /// <summary>Whatever else decides the answer, and what to do next.</summary>
    public virtual IEnumerable<Remark> Remarks => [];
}

/// <summary>Whether an answer is final, in a word or two.</summary>
internal sealed record Standing(string Text, bool IsGood);

/// <param name="Text">A short paragraph.</param>
/// <param name="IsCaution">Whether a reader who skips it may decide wrongly.</param>
internal sealed record Remark(Sentence Text, bool IsCaution = false);

/// <summary>What one plan comes to, beside others.</summary>
/// <param name="Label">Which plan it is.</param>
/// <param name="Cost">As the solver counts it; <see cref="Terms.Total"/> shows it.</param>
/// <param name="Meaning">What sets it apart.</param>
/// <param name="IsMain">Whether it is the plan of the answer.</param>
internal sealed record KeyFigure(string Label, Exact Cost, Sentence Meaning, bool IsMain = false);
