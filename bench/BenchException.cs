namespace Stackhaul.Bench;

/// <summary>A measurement cannot be taken, or its answer is wrong.</summary>
internal sealed class BenchException(string message) : Exception(message);
