namespace Stackhaul.Files;

/// <summary>Another solver's format cannot hold a problem. The message says why, and what to do instead.</summary>
public sealed class ExchangeException : Exception
{
    internal ExchangeException(string message)
        : base(message)
    {
    }
}
