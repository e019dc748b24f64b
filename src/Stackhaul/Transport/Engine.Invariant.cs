using System.Diagnostics;
using Stackhaul.Vectors;

namespace Stackhaul.Transport;

internal sealed partial class Engine<T>
{
    private Audit audit;

    /// <summary>What the plan and the prices make <see cref="Value"/>: the plan's cost, with the unsent goods at their prices.</summary>
    private Int128 ValueAfresh()
    {
        Int128 value = 0;
        for (int row = 0; row < Rows; row++)
        {
            value -= Times(rowPrices[row], unsent[row]);
            foreach (int column in LoadedColumns(row).Members())
            {
                value += Times(costs[(row * Stride) + column], Units(row, column));
            }
        }

        for (int column = 0; column < Columns; column++)
        {
            value += Times(columnPrices[column], unmet[column]);
        }

        return value;
    }

    [Conditional("DEBUG")]
    private void AssertInvariant()
    {
        if (!audit.IsDue())
        {
            return;
        }

        Debug.Assert(Value == ValueAfresh(), "The value is that of the prices.");
        for (int row = 0; row < Rows; row++)
        {
            meter.Pass(Columns);
            for (int column = 0; column < Columns; column++)
            {
                long least = HasLimits ? ranges[(row * Stride) + column].Least : 0;
                Debug.Assert(Slack(row, column) >= T.Zero || !HasRoom(row, column), "A lane with negative slack is full.");
                Debug.Assert(Slack(row, column) <= T.Zero || Units(row, column) == least, "A lane with slack carries its minimum.");
            }
        }
    }
}
