using Stackhaul.Files.Input;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>
/// Splits text into cells. CSV libraries follow the standard, and typed files do not: this takes spaces around a quoted cell,
/// quotes inside a bare one, and any mix of line ends, and it counts empty lines so that messages name the right row.
/// </summary>
internal sealed class CsvScanner(TextReader text, char separator)
{
    private const int End = -1;

    private readonly char[] buffer = new char[1 << 14];
    private readonly char[] cell = new char[Limits.CellLength];
    private int position, filled, length;
    private int stop = '\n';

    public int Row { get; private set; } = -1;

    public int Column { get; private set; }

    public ReadOnlySpan<char> Cell => cell.AsSpan(0, length);

    /// <summary>What is wrong with the current cell, if anything.</summary>
    public string? Fault { get; private set; }

    /// <summary>Moves to the next cell; false at the end of the text.</summary>
    public bool Next()
    {
        if (stop == End)
        {
            return false;
        }

        int letter = Read();
        letter = stop == '\r' && letter == '\n' ? Read() : letter;
        (Row, Column) = stop == separator ? (Row, Column + 1) : (Row + 1, 0);
        length = 0;
        while (letter is ' ' or '\t' or '\u00a0' or '\ufeff' && letter != separator)
        {
            letter = Read();
        }

        for (letter = letter == '"' ? ReadQuoted() : letter; !EndsCell(letter); letter = Read())
        {
            Append(letter);
        }

        stop = letter;
        return true;
    }

    private bool EndsCell(int letter) => letter == separator || letter is '\n' or '\r' or End;

    /// <summary>Reads up to the closing quote, and returns the character after it.</summary>
    private int ReadQuoted()
    {
        int letter = Read();
        for (; letter != End && (letter != '"' || (letter = Read()) == '"'); letter = Read())
        {
            Append(letter);
            if (Peek() == End)
            {
                Fault = "a quote opens here and never closes";
            }
        }

        // A stray quote would otherwise swallow every row up to the next one.
        if (!EndsCell(letter) && letter != ' ' && Cell.ContainsAny('\n', '\r'))
        {
            Fault = "a quote opens here and closes in the middle of a later line";
        }

        return letter;
    }

    private void Append(int letter)
    {
        if (length < cell.Length)
        {
            cell[length++] = (char)letter;
        }
        else
        {
            Fault ??= $"the cell is longer than the limit of {Wording.Count(Limits.CellLength, "character")}";
        }
    }

    private int Read()
    {
        int letter = Peek();
        position++;
        return letter;
    }

    private int Peek()
    {
        if (position >= filled)
        {
            (position, filled) = (0, text.Read(buffer));
        }

        return filled == 0 ? End : buffer[position];
    }
}
