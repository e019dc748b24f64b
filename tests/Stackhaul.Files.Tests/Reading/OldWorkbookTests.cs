using static Stackhaul.Files.Tests.Reading.Input;

namespace Stackhaul.Files.Tests.Reading;

/// <summary>old-format.xls has a title, a table with a closed lane, and the follower's times as h:mm.</summary>
public sealed class OldWorkbookTests
{
    [Fact]
    public void It_is_read_as_Excel_shows_it() =>
        Assert.Equal(
            "North=80 South=70; Ash=60 Börde=80*; 3.1 5, 1 -; Time 90, -", Spell(ProblemReader.Read([File("in.xls", Bytes())]).Problem));

    [Fact]
    public void A_damaged_one_is_read_or_refused()
    {
        (byte[] bytes, Random random) = (Bytes(), new Random(1));
        int refused =
            Enumerable.Range(0, 300).Count(_ => Damage.IsRefused(() => ProblemReader.Read([File("in.xls", Damage.To(bytes, random))])));
        Assert.InRange(refused, 1, 299);
    }

    private static byte[] Bytes()
    {
        using Stream stream = typeof(OldWorkbookTests).Assembly.GetManifestResourceStream("old-format.xls");
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
