package dev.narrows.planner.local;

import dev.narrows.planning.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/**
 * The paper's improved immune algorithm (section 3.2.2), with its constants. In each generation the
 * half with the highest incentive is cloned in proportion to it (equation 15), the clones mutate by
 * differential evolution (equation 14), the best of each family survives, and random antibodies
 * replace the other half.
 *
 * <p>The paper's unexplained Q0 is taken as the generations without gain after which to stop. No
 * antibody is scored twice. The result follows from the seed alone, on any number of threads.
 */
final class ImmuneSearch {
  private static final int POPULATION = 112;
  private static final int GENERATIONS = 200;
  private static final int PATIENCE = 40;
  private static final double CLONE_FACTOR = 1.5;
  private static final int LEAST_CLONES = 2;
  private static final double MUTATION_PROBABILITY = 0.08;
  private static final double MUTATION_SCALE = 0.5;

  /** Antibodies this near are alike, and a crowd of them lowers each one's incentive. */
  private static final int ALIKE = 7;

  private static final double CROWDING = 0.1;

  /** What the search minimises. Called from several threads at once. */
  interface Antigen {
    /** A positive cost. One above the bound need not be exact. */
    double cost(Antibody antibody, double bound);

    /** Whether all the work that the search may do is done. Asked between generations. */
    boolean isExhausted();
  }

  /** The best antibody that was found, and how long the search ran. */
  record Result(Antibody best, int generations) {}

  private final Antigen antigen;
  private final Site site;
  private final Random random;
  private final Map<Antibody, Double> costs = new HashMap<>();
  private final Comparator<Antibody> cheapest = Comparator.comparingDouble(this::cost);

  ImmuneSearch(Antigen antigen, Site site, long seed) {
    this.antigen = antigen;
    this.site = site;
    random = new Random(seed);
  }

  /**
   * Searches from random antibodies and one known to be good, so the result is no worse than that.
   */
  Result run(Antibody known) {
    Antibody best = known;
    List<Antibody> survivors = List.of(known);
    double bound = Double.POSITIVE_INFINITY;
    int generation = 0;
    for (int idle = 0;
        generation < GENERATIONS && idle < PATIENCE && !antigen.isExhausted();
        generation++) {
      List<Antibody> population = new ArrayList<>(survivors);
      while (population.size() < POPULATION) {
        population.add(Antibody.random(random));
      }
      score(population, bound);
      survivors = immunise(population);
      bound = cost(Collections.max(survivors, cheapest));
      Antibody leader = Collections.min(survivors, cheapest);
      idle = cost(leader) < cost(best) ? 0 : idle + 1;
      best = idle == 0 ? leader : best;
    }
    return new Result(best, generation);
  }

  /** Selection, cloning, mutation and clone suppression. */
  private List<Antibody> immunise(List<Antibody> population) {
    Map<Antibody, Double> incentives = new HashMap<>();
    for (Antibody antibody : population) {
      long alike = population.stream().filter(other -> other.distanceTo(antibody) <= ALIKE).count();
      incentives.put(antibody, (1 - CROWDING * alike / POPULATION) / cost(antibody));
    }
    ToDoubleFunction<Antibody> incentive = antibody -> incentives.getOrDefault(antibody, 0.0);
    List<Antibody> selected =
        population.stream()
            .sorted(Comparator.comparingDouble(incentive).reversed())
            .limit(POPULATION / 2)
            .toList();
    double total = selected.stream().mapToDouble(incentive).sum();
    List<List<Antibody>> families = new ArrayList<>();
    for (Antibody parent : selected) {
      // As printed, equation 15 gives every antibody u clones. Its share is scaled by their number.
      int clones =
          (int) (CLONE_FACTOR * selected.size() * incentive.applyAsDouble(parent) / total)
              + LEAST_CLONES;
      List<Antibody> family = new ArrayList<>(List.of(parent));
      while (family.size() < clones) {
        family.add(mutate(parent, population));
      }
      families.add(family);
    }
    score(
        families.stream().flatMap(List::stream).toList(),
        cost(Collections.max(selected, cheapest)));
    return families.stream().map(family -> Collections.min(family, cheapest)).toList();
  }

  private Antibody mutate(Antibody parent, List<Antibody> population) {
    int first = random.nextInt(POPULATION);
    Antibody a = population.get(first);
    Antibody b = population.get((first + 1 + random.nextInt(POPULATION - 1)) % POPULATION);
    Antibody clone = parent;
    for (int i = 0; i < Antibody.GENES; i++) {
      if (random.nextDouble() <= MUTATION_PROBABILITY) {
        clone = clone.with(i, parent.gene(i) + MUTATION_SCALE * (a.gene(i) - b.gene(i)));
      }
    }
    return clone;
  }

  private void score(List<Antibody> antibodies, double bound) {
    site.budget().check();
    List<Antibody> fresh =
        antibodies.stream().distinct().filter(antibody -> !costs.containsKey(antibody)).toList();
    double[] found = new double[fresh.size()];
    site.host().forEach(found.length, i -> found[i] = antigen.cost(fresh.get(i), bound));
    for (int i = 0; i < found.length; i++) {
      costs.put(fresh.get(i), found[i]);
    }
  }

  private double cost(Antibody antibody) {
    return Objects.requireNonNull(costs.get(antibody));
  }
}
