namespace Stackhaul.Native.Wire;

/// <summary>
/// The problems, results and jobs that Python holds. Python picks each number before it asks, so that a Ctrl-C between a call and its
/// reply cannot orphan anything, and a stale number is an error rather than a stray pointer.
/// </summary>
internal static class Handles
{
    private static readonly Dictionary<long, object> Held = [];
    private static readonly Lock Gate = new();

    /// <summary>A forked child starts with no handles, which is the one way to hold an unknown one.</summary>
    public static T Get<T>(long handle) => (T)(Find(handle) ?? throw new ProblemException(
        $"This problem or result belongs to the process that this one was forked from", $"Make or read it in the worker itself"));

    public static object? Find(long handle)
    {
        lock (Gate)
        {
            return Held.GetValueOrDefault(handle);
        }
    }

    public static void Set(long handle, object value)
    {
        lock (Gate)
        {
            Held[handle] = value;
        }
    }

    public static object? Remove(long handle)
    {
        lock (Gate)
        {
            return Held.Remove(handle, out object? value) ? value : null;
        }
    }
}
