using System.CommandLine;
using System.Globalization;
using Stackhaul.Cli.Shell;
using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Options;

/// <summary>An option whose value is a number, read the same under every culture.</summary>
internal sealed class NumberOption : Option<string>
{
    public NumberOption(string name, string valueName, string description)
        : base(name) => (HelpName, Description) = (valueName, description);

    /// <summary>The value, 0 or more; null if the option is absent.</summary>
    /// <param name="arguments">The command line.</param>
    /// <param name="suffix">A unit that may follow the number, such as %.</param>
    public decimal? Amount(ParseResult arguments, char suffix = ' ') =>
        arguments.GetValue(this) is not { } text ? null
        : decimal.TryParse(text.TrimEnd(suffix), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value) && value >= 0 ? value
        : throw new UsageException($"{Name} is \"{text}\". Give a number of 0 or more, such as 2 or 0.5.");

    /// <summary>The value, a whole number; null if the option is absent.</summary>
    public int? Whole(ParseResult arguments, int least, int most = int.MaxValue) =>
        arguments.GetValue(this) is not { } text ? null
        : int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value) && value >= least && value <= most ? value
        : throw new UsageException($"{Name} is \"{text}\". Give a whole number from {Format.Number(least)} to {Format.Number(most)}.");
}
