using System.Numerics;

namespace CongestVerify.Algorithms;

/// <summary>A binary heap of bare integers. A priority queue would keep an element beside each, in twice the memory.</summary>
internal sealed class Heap<T>
    where T : struct, IBinaryInteger<T>
{
    private T[] items = [];

    public int Count { get; private set; }

    public void Add(T item)
    {
        if (Count == items.Length) Array.Resize(ref items, Math.Max(4, 2 * Count));
        Lift(item, Count++);
    }

    public T TakeLeast()
    {
        // The hole sinks to a leaf with no branch on the comparisons, and the last item seldom rises far from there.
        var (heap, least, last, hole) = (items, items[0], --Count, 0);
        for (var child = 1; child < last; child = 2 * hole + 1)
        {
            child += heap[child + 1] < heap[child] ? 1 : 0;
            (heap[hole], hole) = (heap[child], child);
        }
        if (hole < last) Lift(heap[last], hole);
        return least;
    }

    private void Lift(T item, int hole)
    {
        for (int parent; hole > 0 && item < items[parent = (hole - 1) / 2]; hole = parent) items[hole] = items[parent];
        items[hole] = item;
    }
}
