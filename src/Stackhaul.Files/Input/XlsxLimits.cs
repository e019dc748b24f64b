namespace Stackhaul.Files.Input;

/// <summary>What one sheet of an xlsx workbook can hold.</summary>
internal static class XlsxLimits
{
    public const int Rows = 1_048_576;
    public const int Columns = 16_384;

    /// <summary>The significant digits that Excel keeps of a number.</summary>
    public const int Digits = 15;
}
