package dev.narrows.planner.local;

import dev.narrows.planning.Parameters;

/** The weights of MEDWA's modules 1 and 3. */
record ModuleWeights(Weights approach, Weights target) {
  static final ModuleWeights DEFAULT =
      new ModuleWeights(new Weights(1, 1, 2, 0), new Weights(1, 1, 2, 1));

  ModuleWeights overriddenBy(Parameters parameters) {
    return new ModuleWeights(
        approach.overriddenBy(parameters).withoutTarget(), target.overriddenBy(parameters));
  }
}
