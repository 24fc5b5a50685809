package dev.narrows.web.body;

import dev.narrows.store.LayoutSummary;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One page of the stored layouts. */
@API(status = API.Status.INTERNAL)
@Schema(requiredProperties = {"layouts", "total", "offset", "limit"})
public record LayoutPage(
    List<Item> layouts,
    long total,
    long offset,
    int limit,
    @Schema(description = "The path of the next page; absent on the last.") @Nullable String next) {
  /** A layout's current revision. */
  @Schema(
      name = "LayoutSummary",
      requiredProperties = {"name", "revision", "contentHash", "storedAt"})
  public record Item(
      String name,
      long revision,
      String contentHash,
      @Schema(format = "date-time") String storedAt) {
    public static Item of(LayoutSummary layout) {
      return new Item(
          layout.name(), layout.revision(), layout.contentHash(), layout.stored().toString());
    }
  }
}
