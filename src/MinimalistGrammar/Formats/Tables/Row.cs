namespace MinimalistGrammar.Formats.Tables;

/// <summary>The trimmed cells of a row, and the line in which it starts.</summary>
internal sealed record Row(string[] Cells, Place Place)
{
    /// <summary>The cell, which is empty if the row ends before it or there is no such column.</summary>
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";

    public int Filled => Cells.Count(cell => cell.Length > 0);

    /// <summary>The cells with any tabs at their ends, which in CLDF stand for words without a gloss.</summary>
    public string[] Untrimmed { get; init; } = Cells;

    /// <summary>For each cell, whether it is JSON other than a string.</summary>
    public bool[] Json { get; init; } = [];

    public bool IsJson(int column) => column >= 0 && column < Json.Length && Json[column];

    /// <summary>Where empty cells take no room in the file, a small one can stand for a huge table.</summary>
    public static void CheckSize(long rows, long columns, Place place)
    {
        if (rows * columns > Limits.TableCells)
        {
            throw LimitException.Exceeded("The table", "size", Limits.TableCells, "cells").At(place);
        }
    }
}
