namespace Stackhaul;

/// <summary>
/// A problem or a plan makes no sense as given, or its numbers have too many digits to be solved exactly.
/// The message names the fault and the cure. An infeasible problem is a status, not an exception.
/// </summary>
public sealed class ProblemException : Exception
{
    // Formatted here, so that a number reads the same under every culture.
    internal ProblemException(FormattableString message)
        : base(FormattableString.Invariant(message))
    {
    }
}
