package dev.narrows.lanes;

import dev.narrows.collect.Sized;
import dev.narrows.planning.Host;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A host that hides the optional indexes of a map and starts none. The paths that lanes need are
 * short, so an index would take longer to build than it saves. And a search that used one only if
 * it happened to be ready could choose another of two equal paths each time.
 */
record WithoutIndexes(Site real) implements Host {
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
  public void requireMemory(long bytes, String purpose) {
    real.host().requireMemory(bytes, purpose);
  }

  @Override
  public long indexBudgetBytes() {
    return real.host().indexBudgetBytes();
  }
}
