using Stackhaul.Files.Input;
using Stackhaul.Files.Text;

namespace Stackhaul.Files;

/// <summary>A file cannot be read as a problem or a plan. The message joins the three parts, and holds no control characters.</summary>
public sealed class InputException : Exception
{
    /// <summary>Describes a fault in a file. No part ends in a full stop.</summary>
    /// <param name="place">Where it is: <c>depots.csv, row 7, column F</c>.</param>
    /// <param name="fault">What is wrong, with the value: <c>the supply of "Leeds" is "ask", which is not a number</c>.</param>
    /// <param name="cure">What to do about it: <c>Write a number, 0 or more</c>.</param>
    internal InputException(string place, string fault, string cure) =>
        (Place, Fault, Cure) = (Wording.Printable(place), Wording.Printable(fault), Wording.Printable(cure));

    /// <summary>The file, and the cell or line in it.</summary>
    public string Place { get; }

    /// <summary>What is wrong there.</summary>
    public string Fault { get; }

    /// <summary>What to do about it.</summary>
    public string Cure { get; }

    /// <summary>The ways to read on, where the cure is a choice.</summary>
    internal IReadOnlyList<ReadChoice> Choices { get; init; } = [];

    /// <inheritdoc/>
    public override string Message => $"{Place}: {Fault}. {Cure}{(Cure.EndsWith('?') ? "" : ".")}";
}
