package dev.narrows.planner.local;

import java.util.Random;

/**
 * One candidate for the weights: seven genes of five bits, three for module 1 and four for module
 * 3. A gene counts quarter doublings, so weights run from 1/32 to 6.7.
 */
record Antibody(long bits) {
  static final int GENES = 7;

  private static final int GENE_BITS = 5;
  private static final int HIGHEST = (1 << GENE_BITS) - 1;
  private static final int GENE_OF_ONE = 20;
  private static final double GENES_PER_DOUBLING = 4;

  static Antibody random(Random random) {
    return new Antibody(random.nextLong() >>> (Long.SIZE - GENES * GENE_BITS));
  }

  static Antibody nearest(ModuleWeights weights) {
    Weights first = weights.approach();
    Weights third = weights.target();
    double[] values = {
      first.heading(),
      first.clearance(),
      first.speed(),
      third.heading(),
      third.clearance(),
      third.speed(),
      third.target()
    };
    Antibody antibody = new Antibody(0);
    for (int i = 0; i < GENES; i++) {
      antibody =
          antibody.with(
              i, GENE_OF_ONE + GENES_PER_DOUBLING * StrictMath.log(values[i]) / StrictMath.log(2));
    }
    return antibody;
  }

  int gene(int index) {
    return (int) (bits >> (GENE_BITS * index)) & HIGHEST;
  }

  /** A copy with one gene changed: rounded, and set to the bound that it passes. */
  Antibody with(int index, double value) {
    long gene = Math.max(0, Math.min(HIGHEST, Math.round(value)));
    return new Antibody(
        (bits & ~((long) HIGHEST << (GENE_BITS * index))) | gene << (GENE_BITS * index));
  }

  /** The sum of the differences between the genes. */
  int distanceTo(Antibody other) {
    int sum = 0;
    for (int i = 0; i < GENES; i++) {
      sum += Math.abs(gene(i) - other.gene(i));
    }
    return sum;
  }

  ModuleWeights weights() {
    return new ModuleWeights(
        new Weights(weight(0), weight(1), weight(2), 0),
        new Weights(weight(3), weight(4), weight(5), weight(6)));
  }

  private double weight(int index) {
    return StrictMath.pow(2, (gene(index) - GENE_OF_ONE) / GENES_PER_DOUBLING);
  }
}
