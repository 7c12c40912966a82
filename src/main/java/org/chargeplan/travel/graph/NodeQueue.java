package org.chargeplan.travel.graph;

import java.util.Arrays;

/** A binary heap of nodes, least key first. A node may be in it several times. */
public final class NodeQueue {
  /** The key in the upper half, the node in the lower. */
  private long[] entries = new long[256];

  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public int leastKey() {
    return (int) (entries[0] >> Integer.SIZE);
  }

  public void add(int node, int key) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    rise(size++, ((long) key << Integer.SIZE) | node);
  }

  public int poll() {
    int node = (int) entries[0];
    long last = entries[--size];
    // The hole sinks to a leaf before it is filled: one comparison a level instead of two.
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += entries[child + 1] < entries[child] ? 1 : 0;
      entries[hole] = entries[child];
      hole = child;
    }
    rise(hole, last);
    return node;
  }

  private void rise(int from, long entry) {
    int hole = from;
    while (hole > 0 && entry < entries[(hole - 1) >> 1]) {
      entries[hole] = entries[(hole - 1) >> 1];
      hole = (hole - 1) >> 1;
    }
    entries[hole] = entry;
  }
}
