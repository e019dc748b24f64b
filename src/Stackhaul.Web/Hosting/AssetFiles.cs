using System.Text;
using Stackhaul.Files.Report;
using Stackhaul.Web.Storage;

namespace Stackhaul.Web.Hosting;

/// <summary>The page's styles and scripts, from inside the program. The report's own are among them.</summary>
internal static class AssetFiles
{
    public static IResult Get(string name) => Find(name) is { } content
        ? Results.Bytes(content, Path.GetExtension(name) switch
        {
            ".css" => "text/css; charset=utf-8",
            ".js" => "text/javascript; charset=utf-8",
            _ => "image/svg+xml",
        })
        : Results.NotFound();

    private static byte[]? Find(string name) => name switch
    {
        "report.css" => Encoding.UTF8.GetBytes(ReportStyles()),
        "report.js" or "dark.css" => Encoding.UTF8.GetBytes(Page.Asset(name).ToString()),
        _ => Embedded.Find($"assets/{name}"),
    };

    /// <summary>The whole page takes the colours of the report's first rule. The rest are nested, to style only its parts.</summary>
    private static string ReportStyles()
    {
        string styles = $"{Page.Asset("page.css")}{Page.Asset("pictures.css")}";
        int pastColours = styles.IndexOf('}', StringComparison.Ordinal) + 1;
        return $"{styles[..pastColours]}\n.report {{{styles[pastColours..]}}}\n";
    }
}
