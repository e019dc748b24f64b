using System.Numerics;

namespace Stackhaul.Transport;

/// <summary>
/// Picks the calls at which a debug build checks an invariant that is dear to check: the 1st, 2nd, 4th and so on, and then every
/// 1,024th. Small problems are so checked often, and long searches hardly slow down.
/// </summary>
internal struct Audit
{
    private const int LongestPause = 1024;

    private long calls;

    public bool IsDue() => BitOperations.IsPow2(++calls) || calls % LongestPause == 0;
}
