package dev.narrows.layout;

import dev.narrows.planning.Warning;
import java.util.List;
import org.apiguardian.api.API;

/**
 * One revision of a named layout. Its floors give their maps by id, so the content never changes.
 *
 * @param revision counts from 1 under each name
 * @param contentHash the SHA-256 of the layout alone, the same under every name and revision
 * @param warnings those of the upload that made this revision
 */
@API(status = API.Status.INTERNAL)
public record StoredLayout(
    String name, long revision, String contentHash, Layout layout, List<Warning> warnings) {
  public StoredLayout {
    warnings = List.copyOf(warnings);
  }

  /** What tells this revision from every other of its name, even after a deletion. */
  public String tag() {
    return tag(revision, contentHash);
  }

  public static String tag(long revision, String contentHash) {
    return revision + "-" + contentHash.substring(0, Math.min(16, contentHash.length()));
  }
}
