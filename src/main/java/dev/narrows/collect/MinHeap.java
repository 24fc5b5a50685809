package dev.narrows.collect;

import java.util.Arrays;

/**
 * A four-way heap of ints ordered by double keys. There is no decrease-key: push the item again and
 * skip the stale copy when it comes out.
 */
public final class MinHeap {
  private double[] keys = new double[64];
  private int[] items = new int[64];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  /** The smallest key, or infinity if the heap is empty. */
  public double minKey() {
    return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
  }

  /** The item with the smallest key. The heap must not be empty. */
  public int peek() {
    return items[0];
  }

  public void push(int item, double key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, size * 2);
      items = Arrays.copyOf(items, size * 2);
    }
    int hole = size++;
    while (hole > 0) {
      int parent = (hole - 1) >> 2;
      if (keys[parent] <= key) {
        break;
      }
      keys[hole] = keys[parent];
      items[hole] = items[parent];
      hole = parent;
    }
    keys[hole] = key;
    items[hole] = item;
  }

  /** Removes and returns the item with the smallest key. The heap must not be empty. */
  public int pop() {
    int top = items[0];
    double key = keys[--size];
    int item = items[size];
    int hole = 0;
    for (int first = 1; first < size; first = 4 * hole + 1) {
      int least = first;
      if (first + 3 < size) {
        // Two pairs and then their winners, as arithmetic: the processor cannot predict these
        // tests.
        int left = first + (keys[first + 1] < keys[first] ? 1 : 0);
        int right = first + (keys[first + 3] < keys[first + 2] ? 3 : 2);
        least = left + ((right - left) & (keys[right] < keys[left] ? -1 : 0));
      } else {
        for (int child = first + 1; child < size; child++) {
          least = keys[child] < keys[least] ? child : least;
        }
      }
      if (keys[least] >= key) {
        break;
      }
      keys[hole] = keys[least];
      items[hole] = items[least];
      hole = least;
    }
    keys[hole] = key;
    items[hole] = item;
    return top;
  }
}
