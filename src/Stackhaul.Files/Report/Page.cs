using System.Text;
using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report;

/// <summary>One part of a page, with its entry in the page's menu. A long one is drawn on demand, as `serve` shows one at a time.</summary>
internal sealed record Section(string Id, string MenuEntry, string Heading, Func<Html> Draw)
{
    public Section(string id, string menuEntry, string heading, Html body)
        : this(id, menuEntry, heading, () => body)
    {
    }

    public Html Body => Draw();
}

/// <summary>
/// The frame of every page. All that a reader sees is in the markup, because mail programs preview files without running scripts;
/// the script only adds pointing, sorting and searching.
/// </summary>
/// <param name="Answer">What it tells.</param>
/// <param name="Figures">The cards under the headline, or what stands in their place.</param>
/// <param name="Sections">The rest; null stands for a section that does not apply.</param>
internal sealed record Page(Answer Answer, Html Figures, IReadOnlyList<Section?> Sections)
{
    /// <summary>
    /// The SHA-256 of report.js, which a test keeps true. Computing it would load OpenSSL, and end the process where there is none.
    /// </summary>
    public const string ScriptHash = "7/CxnqQBo0GtW4+uLbx3zAtOt3aOaWj/hoy6OvSFIlI=";

    public void Write(Stream stream)
    {
        string? name = new Situation(Answer.Problem).Name is { } given ? Wording.Shortened(given) : null;
        Html kind = Words.Own(Answer.Title);
        Section[] sections = [.. Sections.OfType<Section>()];
        Html script = Asset("report.js");
        IEnumerable<Html> links = sections.Select(section => Html.Of($"""<a href="#{section.Id}">{section.MenuEntry}</a>"""));
        Html menu = $"""<nav aria-label="Sections">{links}</nav>""";
        Html page = $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{ScriptHash}'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{kind}{(name is null ? "" : $": {name}")}</title>
            <link rel="icon" href="data:,">
            <style>{Asset("page.css")}{Asset("pictures.css")}</style>
            <style id="dark" media="screen and (prefers-color-scheme: dark)">{Asset("dark.css")}</style>
            </head>
            <body>
            <header>
            <p class="title">{kind}{Html.If(name is not null, $"<b><bdi>{name}</bdi></b>")}</p>
            <p class="status {(Answer.Standing.IsGood ? "good" : "warning")}">{Answer.Standing.Text}</p>
            <button id="theme" type="button" aria-label="Switch between light and dark" title="Light or dark" hidden></button>
            </header>
            <main>
            <section id="answer">{Opening.Of(Answer, Figures)}</section>
            {Html.If(sections.Length > 2, menu)}
            {sections.Select(Markup)}
            </main>
            <footer>Made with Stackhaul. A lane is the route from one place to another. Figures are in the units of the problem’s own data.</footer>
            <script>{script}</script>
            </body>
            </html>

            """;
        stream.Write(Encoding.UTF8.GetBytes(page.ToString()));
    }

    public static Html Markup(Section section) => $"""
        <section id="{section.Id}">
        <h2>{Words.Own(section.Heading)}</h2>
        {section.Body}
        </section>

        """;

    public static Html Asset(string name)
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream($"Report.{name}")!);
        Html asset = Html.Empty;
        // A browser turns CRLF into LF before it checks the script's hash.
        asset.AppendLiteral(reader.ReadToEnd().ReplaceLineEndings("\n"));
        return asset;
    }
}
