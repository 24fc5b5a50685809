package dev.narrows.planner.roadmap;

import dev.narrows.planning.Parameter;
import dev.narrows.planning.Parameters;
import java.util.List;

/**
 * APF-PRM (Qiao, Luo and Luo 2022, doi:10.3390/s22228983): a roadmap whose samples inside obstacles
 * are moved into the nearest channel instead of being dropped.
 *
 * <p>The stages are {@link Halton}, {@link RepulsivePotential}, {@link ChannelMarch}, {@link
 * ConnectionStrategy}, {@link BidirectionalSearch} and {@link PotentialPruning}; each states where
 * it departs from the paper. It is probabilistically complete and not optimal. Building takes O(n
 * log n) time and O(n) memory for n nodes, once for each map, radius, seed and set of parameters.
 */
public final class ApfPrmPlanner extends RoadmapPlanner {
  private static final Parameter<Boolean> SLIDE =
      Parameter.flag(
          "slide",
          true,
          "Whether the second point of a narrow crossing slides along its channel to the next bend."
              + " False is the paper's march.");

  @Override
  public String name() {
    return "apf-prm";
  }

  @Override
  public String summary() {
    return "A cached roadmap that moves the samples which fall inside obstacles into narrow"
        + " channels. Choose it for many queries on one map with tight passages, or to keep"
        + " a hard safe distance.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return RoadmapParameters.sharedAnd(SLIDE);
  }

  @Override
  Sampling sampling(Parameters parameters) {
    return parameters.get(SLIDE) ? Sampling.APF : Sampling.APF_WITHOUT_SLIDE;
  }
}
