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
      for (int child = first + 1, end = Math.min(first + 4, size); child < end; child++) {
        least = keys[child] < keys[least] ? child : least;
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
