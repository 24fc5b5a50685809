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
    ClassicSampler classic = new ClassicSampler(potential.safeSpace(), random, budget);
    return switch (this) {
      case APF, APF_WITHOUT_SLIDE -> new ApfSampler(potential, random, budget, this == APF);
      case UNIFORM -> classic::uniform;
      case GAUSSIAN -> classic::gaussian;
      case BRIDGE -> classic::bridge;
    };
  }
}
