using System.Text;
using Stackhaul.Files.Input;

namespace Stackhaul.Files.Tests.Reading;

public sealed class NameIndexTests
{
    [Theory]
    [InlineData("Plze\u0148", "PLZEN\u030c")]
    [InlineData("Vi\u1ec7t Tr\u00ec", "vie\u0302\u0323t  tri\u0300")]
    [InlineData("\u0419\u043e\u0448\u043a\u0430\u0440", "\u0438\u0306\u043e\u0448\u043a\u0430\u0440")]
    [InlineData("\ubd80\uc0b0", "\u1107\u116e\u1109\u1161\u11ab")]
    [InlineData("\u304e\u3075", "\u304d\u3099\u3075")]
    [InlineData("DC 1", "\uff24\uff23\u3000\uff11")]
    public void A_name_is_found_in_any_Unicode_form(string name, string typed) =>
        Assert.Equal(1, new NameIndex(["Other", name]).Find(typed));

    [Fact]
    public void Accents_still_tell_names_apart_and_a_loose_match_must_be_the_only_one()
    {
        var index = new NameIndex(["Gen\u00e8ve", "north"]);
        Assert.Equal((-1, 1), (index.Find("Geneve"), index.Find("NORTH")));
        index.TryAdd("North");
        Assert.Equal((-1, 2), (index.Find("NORTH"), index.Find("North")));
    }

    [Fact]
    public void Every_letter_is_decomposed_as_the_system_does_it()
    {
        Assert.SkipWhen("\u00e9".Normalize(NormalizationForm.FormD).Length == 1, "This runtime has no Unicode data to compare with.");
        IEnumerable<string> letters = Enumerable.Range(0, 0xD800).Select(code => ((char)code).ToString());
        Assert.DoesNotContain(letters, letter => letter.Normalize(NormalizationForm.FormD) != UnicodeForms.Decompose(letter));
    }
}
