package dev.narrows.planning;

import dev.narrows.collect.Sized;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A host that shows and starts none of the artifacts that only make queries faster. Which of two
 * equally short routes {@code shortest} takes may depend on whether its index is ready, and a
 * fleet's plan or a drawing of lanes must not. Nor should twenty radii set off twenty builds.
 */
record WithoutIndexes(Site real) implements Host {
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
