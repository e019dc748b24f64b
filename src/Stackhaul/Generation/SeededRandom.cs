namespace Stackhaul.Generation;

/// <summary>The SplitMix64 sequence. Unlike <see cref="Random"/>, it means the same on every runtime and machine.</summary>
internal sealed class SeededRandom(long seed)
{
    private ulong state = (ulong)seed;

    /// <summary>A whole number from <paramref name="least"/> to <paramref name="most"/>, both included.</summary>
    public int Between(int least, int most)
    {
        ulong bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return least + (int)(((bits ^ (bits >> 31)) >> 32) * (ulong)(most - least + 1) >> 32);
    }
}
