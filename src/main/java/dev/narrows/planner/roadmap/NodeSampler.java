package dev.narrows.planner.roadmap;

import dev.narrows.geometry.Box;

/** Proposes the nodes of a roadmap. It carries its random state, so it belongs to one build. */
interface NodeSampler {
  /**
   * Spends so many samples on the window, and adds the free points that they yield to the draft.
   */
  void sample(Box window, int samples, Draft draft);
}
