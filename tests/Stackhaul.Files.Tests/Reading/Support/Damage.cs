namespace Stackhaul.Files.Tests.Reading;

internal static class Damage
{
    private static readonly byte[] Troublemakers = "\"',;\t\n\r-.:e09 {}[]<>/\\\0"u8.ToArray();

    /// <summary>A copy that is cut short, or has a few bytes changed, dropped, added or repeated.</summary>
    public static byte[] To(byte[] bytes, Random random)
    {
        for (int changes = random.Next(1, 4); changes > 0 && bytes.Length > 0; changes--)
        {
            int at = random.Next(bytes.Length);
            int end = Math.Min(bytes.Length, at + random.Next(1, 30));
            bytes = random.Next(8) switch
            {
                0 => bytes[..at],
                1 => [.. bytes[..at], .. bytes[end..]],
                2 => [.. bytes[..end], .. bytes[at..]],
                3 => [.. bytes[..at], random.Pick(Troublemakers), .. bytes[at..]],
                4 => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
                _ => [.. bytes[..at], random.Pick(Troublemakers), .. bytes[(at + 1)..]],
            };
        }

        return bytes;
    }

    /// <summary>Any exception but a refusal goes on to fail the test.</summary>
    public static bool IsRefused(Action read)
    {
        try
        {
            read();
            return false;
        }
        catch (InputException refusal)
        {
            Assert.DoesNotContain(refusal.Message, char.IsControl);
            return true;
        }
    }
}
