namespace Stackhaul.Model;

internal static class ExactSum
{
    /// <summary>The sum; null if a decimal would have to round it, or cannot hold it at all.</summary>
    public static decimal? Of(decimal? left, decimal right)
    {
        try
        {
            return left + right is { } sum && sum - left == right && sum - right == left ? sum : null;
        }
        catch (OverflowException)
        {
            return null;
        }
    }
}
