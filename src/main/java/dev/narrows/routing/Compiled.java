package dev.narrows.routing;

import dev.narrows.collect.Sized;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The recipe of something that is compiled from a layout. A layout is too large to compare on each
 * request, so the key stands for all that the builder reads.
 */
@API(status = API.Status.INTERNAL)
public record Compiled<T extends Sized>(String kind, Object key, Function<Site, T> builder)
    implements Recipe<T> {
  @Override
  public T build(Site site) {
    return builder.apply(site);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Compiled<?> that && kind.equals(that.kind) && key.equals(that.key);
  }

  @Override
  public int hashCode() {
    return 31 * kind.hashCode() + key.hashCode();
  }
}
