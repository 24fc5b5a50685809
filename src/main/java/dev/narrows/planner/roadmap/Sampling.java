package dev.narrows.planner.roadmap;

import dev.narrows.planning.Budget;
import java.util.SplittableRandom;

/** The ways to choose a roadmap's nodes. */
enum Sampling {
  APF,
  /** The march exactly as the paper has it, with both points left in their crossing. */
  APF_WITHOUT_SLIDE,
  UNIFORM,
  GAUSSIAN,
  BRIDGE;

  NodeSampler sampler(RepulsivePotential potential, SplittableRandom random, Budget budget) {
    UniformSampler uniform = new UniformSampler(potential.safeSpace(), random, budget);
    return switch (this) {
      case APF, APF_WITHOUT_SLIDE -> new ApfSampler(potential, random, budget, this == APF);
      case UNIFORM -> uniform;
      case GAUSSIAN -> new GaussianSampler(uniform);
      case BRIDGE -> new BridgeSampler(uniform);
    };
  }
}
