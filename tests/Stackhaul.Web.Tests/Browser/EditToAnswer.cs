namespace Stackhaul.Web.Tests.Browser;

/// <summary>A measurement, which runs only when asked for. docs/serve.md has its command.</summary>
[Collection<OnTheSite>]
public class EditToAnswer(Site site)
{
    private const int Edits = 21;

    // From the Enter key to the frame after the one that draws the new plan: the proved one, or the first of a long search.
    private const string Stopwatch = """
        () => {
          const answer = document.querySelector(".answer"), before = Number(answer.dataset.version);
          let started;
          addEventListener("keydown", event => started = event.timeStamp, { capture: true, once: true });
          window.measured = new Promise(report => new MutationObserver((_, observer) => {
            if (Number(answer.dataset.version) < before + 2 || answer.dataset.state === "solving") return;
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => report(performance.now() - started)));
          }).observe(answer, { attributes: true }));
        }
        """;

    /// <summary>The large problem is the file that STACKHAUL_NATIONAL names, or else a generated one of 50 × 2,500.</summary>
    [Theory(Explicit = true)]
    [InlineData("flour")]
    [InlineData("national")]
    public async Task Measure(string size)
    {
        using var command = new Command();
        await using Tab tab = await site.Open(address: await command.Address());
        string path = Environment.GetEnvironmentVariable("STACKHAUL_NATIONAL");
        await tab.Choose(
            $"{size}.json", size == "flour" ? Samples.Json(Samples.Flour) : path is null ? Samples.National : File.ReadAllBytes(path));
        await tab[".result"].WaitForAsync();
        await tab.Cell("Lanes", 0, 0).ClickAsync();
        List<double> times = [];
        for (int edit = 0; edit < Edits; edit++)
        {
            await tab.Page.Keyboard.TypeAsync($"{50 + edit}", new() { Delay = 150 });
            await tab.Page.EvaluateAsync(Stopwatch);
            await tab.Keys("Enter", "ArrowUp");
            times.Add(await tab.Page.EvaluateAsync<double>("measured"));
            await Microsoft.Playwright.Assertions.Expect(tab[".result:not(.old)"]).ToBeVisibleAsync();
        }

        TestContext.Current.TestOutputHelper.WriteLine(
            $"{size}: {Edits} edits; first {times[0]:0} ms, median {times.Order().ElementAt(Edits / 2):0} ms, slowest {times.Max():0} ms");
    }
}
