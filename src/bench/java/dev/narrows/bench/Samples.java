package dev.narrows.bench;

import com.carrotsearch.hppc.DoubleArrayList;
import java.lang.management.ManagementFactory;
import java.util.Arrays;

/** Measurements of one quantity. Every summary of none is NaN. */
public final class Samples {
  private final DoubleArrayList values = new DoubleArrayList();

  /** The processor time of this thread, which other work on the machine hardly changes. */
  public static double cpuMillis() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
  }

  public void add(double value) {
    values.add(value);
  }

  public int count() {
    return values.size();
  }

  public double mean() {
    return Arrays.stream(values.toArray()).average().orElse(Double.NaN);
  }

  public double median() {
    return percentile(50);
  }

  public double max() {
    return percentile(100);
  }

  /** The least value that this percentage of the values do not exceed. */
  public double percentile(double percent) {
    double[] sorted = values.toArray();
    Arrays.sort(sorted);
    return sorted.length == 0
        ? Double.NaN
        : sorted[Math.max(0, (int) Math.ceil(percent / 100 * sorted.length) - 1)];
  }
}
