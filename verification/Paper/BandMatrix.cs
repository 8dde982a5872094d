namespace RodFmu.Studies;

/// <summary>A band matrix, solved by elimination without pivoting. A library's dense solver would take minutes for a run.</summary>
internal sealed class BandMatrix(int size, int halfWidth)
{
    private readonly double[,] entries = new double[size, 2 * halfWidth + 1];

    public ref double this[int row, int column] => ref entries[row, column - row + halfWidth];

    public void Clear() => Array.Clear(entries);

    /// <summary>Makes a row that of the identity.</summary>
    public void Hold(int row)
    {
        for (int column = row - halfWidth; column <= row + halfWidth; column++)
        {
            this[row, column] = column == row ? 1 : 0;
        }
    }

    /// <summary>Overwrites the right side with the solution, and the matrix with its upper factor.</summary>
    public void Solve(double[] right)
    {
        for (int pivot = 0; pivot < size; pivot++)
        {
            int last = Math.Min(pivot + halfWidth, size - 1);
            for (int row = pivot + 1; row <= last; row++)
            {
                double factor = this[row, pivot] / this[pivot, pivot];
                right[row] -= factor * right[pivot];
                for (int column = pivot + 1; column <= last && factor != 0; column++)
                {
                    this[row, column] -= factor * this[pivot, column];
                }
            }
        }

        for (int row = size - 1; row >= 0; row--)
        {
            for (int column = Math.Min(row + halfWidth, size - 1); column > row; column--)
            {
                right[row] -= this[row, column] * right[column];
            }

            right[row] /= this[row, row];
        }
    }
}
