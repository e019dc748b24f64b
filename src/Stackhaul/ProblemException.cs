namespace Stackhaul;

/// <summary>
/// A problem or a plan makes no sense as given, or its numbers have too many digits to be solved exactly.
/// The message joins the fault and the cure. An infeasible problem is a status, not an exception.
/// </summary>
public sealed class ProblemException : Exception
{
    // Formatted here, so that a number reads the same under every culture. Neither part ends in a full stop.
    internal ProblemException(FormattableString fault, FormattableString cure) =>
        (Fault, Cure) = (FormattableString.Invariant(fault), FormattableString.Invariant(cure));

    /// <summary>What is wrong, as a sentence without its full stop: <c>The supply of "Leeds" is -5</c>.</summary>
    public string Fault { get; }

    /// <summary>What to do about it, in the same form: <c>Give an amount of 0 or more</c>.</summary>
    public string Cure { get; }

    /// <inheritdoc/>
    public override string Message => $"{Fault}. {Cure}.";
}
