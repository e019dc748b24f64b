using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>
/// What the package that reads an xls workbook's values does not tell: its names, formulas, errors and hidden parts.
/// They come from the records of Excel 97 to 2003 ([MS-XLS] 2.4).
/// </summary>
internal sealed class XlsRecords
{
    private const int Excel97 = 0x0600;

    private readonly byte[] stream;
    private readonly List<(string Name, int Start)> sheets = [];
    private readonly List<bool> linksAreInternal = [];
    private readonly List<string?> linkedSheets = [];
    private readonly List<(string Name, int Owner, byte[] Tokens)> names = [];
    private readonly XlsFormula formulas;

    private XlsRecords(byte[] stream)
    {
        this.stream = stream;
        foreach ((Kind kind, BinaryReader bytes) in Records(0))
        {
            ReadGlobal(kind, bytes);
        }

        formulas = new XlsFormula(linkedSheets.ElementAtOrDefault, names.ConvertAll(name => name.Name));
    }

    private enum Kind
    {
        Formula = 0x0006,
        End = 0x000A,
        Links = 0x0017,
        Name = 0x0018,
        DateSystem = 0x0022,
        Password = 0x002F,
        Columns = 0x007D,
        Sheet = 0x0085,
        LinkedBook = 0x01AE,
        TruthOrError = 0x0205,
        Row = 0x0208,
        ArrayFormula = 0x0221,
        SharedFormula = 0x04BC,
        Start = 0x0809,
    }

    public bool From1904 { get; private set; }

    /// <summary>Null for a workbook that is older, encrypted or damaged, whose values may still be readable.</summary>
    public static XlsRecords? Of(byte[] file)
    {
        try
        {
            return CompoundFile.Stream(file, "Workbook") is { } stream && BitConverter.ToUInt16(stream, 4) == Excel97
                ? new XlsRecords(stream)
                : null;
        }
        catch (Exception fault)
            when (fault is ArgumentException or IndexOutOfRangeException or InvalidDataException or EndOfStreamException)
        {
            return null;
        }
    }

    public void DefineNames(Workbook book)
    {
        foreach ((string name, int owner, byte[] tokens) in names)
        {
            book.Define(owner == 0 ? null : sheets.ElementAtOrDefault(owner - 1).Name ?? "", name, formulas.Spell(tokens, (0, 0)));
        }
    }

    /// <summary>Fills in a sheet's details, and returns the cells that hold an error.</summary>
    public HashSet<(int Row, int Column)> Describe(string sheet, SheetDetails details)
    {
        HashSet<(int, int)> errors = [];
        List<(int Row, int Column, byte[] Tokens)> cells = [];
        Dictionary<(int, int), (bool IsArray, byte[] Tokens)> groups = [];
        foreach ((Kind kind, BinaryReader bytes) in Records(sheets.Find(entry => entry.Name == sheet).Start))
        {
            switch (kind)
            {
                case Kind.Formula:
                    (int row, int column) = (Word(bytes, 0), Word(bytes, 2));
                    cells.Add((row, column, Tokens(bytes, 20)));
                    errors.UnionWith(Word(bytes, 12) == 0xFFFF && (Word(bytes, 6) & 0xFF) == 2 ? [(row, column)] : []);
                    break;
                case Kind.SharedFormula or Kind.ArrayFormula when cells is [.., var first]:
                    groups[(first.Row, first.Column)] = (kind == Kind.ArrayFormula, Tokens(bytes, kind == Kind.ArrayFormula ? 12 : 8));
                    break;
                case Kind.TruthOrError when Word(bytes, 6) >> 8 == 1:
                    errors.Add((Word(bytes, 0), Word(bytes, 2)));
                    break;
                case Kind.Row when (Word(bytes, 12) & 0x20) != 0:
                    details.HiddenRows.Add(Word(bytes, 0));
                    break;
                case Kind.Columns when (Word(bytes, 8) & 1) != 0:
                    details.HiddenColumns.UnionWith(Enumerable.Range(0, 256).Where(at => at >= Word(bytes, 0) && at <= Word(bytes, 2)));
                    break;
            }
        }

        foreach ((int row, int column, byte[] tokens) in cells)
        {
            // A cell that shares a formula holds one token, which points to the first cell of its group.
            (int Row, int Column) first = tokens is [1, _, _, _, _]
                ? (BitConverter.ToUInt16(tokens, 1), BitConverter.ToUInt16(tokens, 3))
                : (-1, -1);
            details.Formulas[(row, column)] = !groups.TryGetValue(first, out var group) ? new(formulas.Spell(tokens, null), row, column)
                : group.IsArray ? new(formulas.Spell(group.Tokens, null), first.Row, first.Column, IsArray: true)
                : new(formulas.Spell(group.Tokens, (row, column)), row, column);
        }

        return errors;
    }

    private static int Word(BinaryReader bytes, int at)
    {
        bytes.BaseStream.Position = at;
        return bytes.ReadUInt16();
    }

    private static byte[] Tokens(BinaryReader bytes, int lengthAt) => bytes.ReadBytes(Word(bytes, lengthAt));

    /// <summary>The records from one start to its end. A chart inside a sheet has a start and an end of its own.</summary>
    private IEnumerable<(Kind Kind, BinaryReader Bytes)> Records(int at)
    {
        int depth = 0;
        do
        {
            (var kind, int length) = ((Kind)BitConverter.ToUInt16(stream, at), BitConverter.ToUInt16(stream, at + 2));
            depth += kind == Kind.Start ? 1 : kind == Kind.End ? -1 : 0;
            if (depth == 1 && Enum.IsDefined(kind))
            {
                yield return (kind, new BinaryReader(new MemoryStream(stream, at + 4, length)));
            }

            at += 4 + length;
        }
        while (depth > 0 && at + 4 <= stream.Length);
    }

    private void ReadGlobal(Kind kind, BinaryReader bytes)
    {
        switch (kind)
        {
            case Kind.Password:
                throw new InvalidDataException("the records are encrypted");
            case Kind.DateSystem:
                From1904 = Word(bytes, 0) == 1;
                break;
            case Kind.Sheet:
                int start = bytes.ReadInt32();
                bytes.BaseStream.Position = 6;
                sheets.Add((XlsFormula.ReadText(bytes, bytes.ReadByte()), start));
                break;
            case Kind.LinkedBook:
                linksAreInternal.Add(Word(bytes, 2) == 0x0401);
                break;
            case Kind.Links:
                for (int count = bytes.ReadUInt16(); count > 0 && bytes.BaseStream.Position + 6 <= bytes.BaseStream.Length; count--)
                {
                    (int book, int first, int last) = (bytes.ReadUInt16(), bytes.ReadInt16(), bytes.ReadInt16());
                    bool isOneOfOurs = linksAreInternal.ElementAtOrDefault(book) && first == last;
                    linkedSheets.Add(isOneOfOurs ? sheets.ElementAtOrDefault(first).Name : null);
                }

                break;
            case Kind.Name:
                (int letters, int tokens, int owner) = (Word(bytes, 2) >> 8, Word(bytes, 4), Word(bytes, 8));
                bytes.BaseStream.Position = 14;
                names.Add((XlsFormula.ReadText(bytes, letters), owner, bytes.ReadBytes(tokens)));
                break;
        }
    }
}
