package dev.narrows.fleet.traffic;

import dev.narrows.collect.Sized;
import dev.narrows.planning.Host;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A host that shows and starts none of the artifacts that only make queries faster. Which of two
 * equally short routes {@code shortest} takes may depend on whether its index is ready, and a
 * fleet's plan must not. Nor should a fleet of twenty radii set off the building of twenty indexes.
 */
final class WithoutIndexes implements Host {
  private final Site real;

  private WithoutIndexes(Site real) {
    this.real = real;
  }

  static Site of(Site site) {
    return new Site(site.map(), site.allowUnknown(), new WithoutIndexes(site), site.budget());
  }

  @Override
  public <T extends Sized> @Nullable T ready(Site site, Recipe<T> recipe) {
    return null;
  }

  @Override
  public <T extends Sized> T await(Site site, Recipe<T> recipe) {
    return real.artifact(recipe);
  }

  @Override
  public void start(Site site, Recipe<?> recipe) {}

  @Override
  public void forEach(int count, IntConsumer body) {
    real.host().forEach(count, body);
  }

  @Override
  public void takeTurns() {
    real.host().takeTurns();
  }

  @Override
  public void requireMemory(long bytes, String purpose) {
    real.host().requireMemory(bytes, purpose);
  }

  @Override
  public long indexBudgetBytes() {
    return real.host().indexBudgetBytes();
  }
}
