package dev.narrows.store;

import dev.narrows.layout.StoredLayout;
import java.time.Instant;
import org.apiguardian.api.API;

/** A layout's current revision, without its content. */
@API(status = API.Status.INTERNAL)
public record LayoutSummary(String name, long revision, String contentHash, Instant stored) {
  /** As {@link StoredLayout#tag()}. */
  public String tag() {
    return StoredLayout.tag(revision, contentHash);
  }
}
