package dev.narrows.planner.roadmap;

import dev.narrows.planning.Parameter;
import dev.narrows.planning.Parameters;
import java.util.List;
import java.util.Locale;

/**
 * The probabilistic roadmap of Kavraki, Svestka, Latombe and Overmars, with uniform, Gaussian or
 * bridge sampling. All else is the code of {@link ApfPrmPlanner}, so the two differ only in their
 * nodes.
 */
public final class PrmPlanner extends RoadmapPlanner {
  private static final Parameter<String> SAMPLER =
      Parameter.choice(
          "sampler",
          List.of("uniform", "gaussian", "bridge"),
          "Where nodes are drawn: anywhere, near walls, or between two walls.");

  @Override
  public String name() {
    return "prm";
  }

  @Override
  public String summary() {
    return "The classic probabilistic roadmap, cached for each map, with uniform, Gaussian or"
        + " bridge sampling. Choose it as a baseline, or for many queries in open space.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return RoadmapParameters.sharedAnd(SAMPLER);
  }

  @Override
  Sampling sampling(Parameters parameters) {
    return Sampling.valueOf(parameters.get(SAMPLER).toUpperCase(Locale.ROOT));
  }
}
