using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report;

/// <summary>Names, sentences and lists as markup.</summary>
internal static class Words
{
    /// <summary>A name, set apart so that a right-to-left one cannot reorder the words around it.</summary>
    public static Html Name(string name) => $"<bdi>{Wording.Shortened(name)}</bdi>";

    /// <summary>Words of our own, with printers' apostrophes.</summary>
    public static Html Own(string words) => Html.Text(words.Replace('\'', '’'));

    /// <param name="sentence">Null gives nothing.</param>
    /// <param name="stress">Whether its figures stand out.</param>
    public static Html Of(Sentence? sentence, bool stress = false) => $"{(sentence?.Parts ?? []).Select(part => Of(part, stress))}";

    /// <summary>"a, b and c".</summary>
    public static Html List(IReadOnlyList<Html> items) =>
        $"{items.Select((item, index) => Html.Of($"{(index == 0 ? "" : index == items.Count - 1 ? " and " : ", ")}{item}"))}";

    /// <summary>A word in a pill beside a name; nothing for null.</summary>
    public static Html Tag(string? word) => Html.If(word is not null, $""" <span class="tag">{word}</span>""");

    public static Html Bullets(IEnumerable<Html> items) => $"<ul>{items.Select(item => Html.Of($"<li>{item}</li>"))}</ul>";

    private static Html Of(object part, bool stress) => part switch
    {
        Amount amount when stress => $"<em>{amount}</em>",
        Amount amount => $"{amount}",
        UserName name => Name(name.Text),
        UserText text => Html.Text(text.Text),
        Setting setting => $"<code>{setting.Spelling}</code>",
        _ => Own((string)part),
    };
}
