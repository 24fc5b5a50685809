package dev.narrows.service;

import dev.narrows.layout.Layout;
import dev.narrows.layout.LayoutLimits;
import dev.narrows.layout.LayoutRules;
import dev.narrows.layout.StoredLayout;
import dev.narrows.layoutfile.LayoutJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.core.io.ClassPathResource;

/**
 * The layouts that are built into the jar. Like the built-in maps, which their floors give by name,
 * they answer to reserved names and are never in the store or its list.
 */
final class ExampleLayouts {
  /** The resource that holds each one's JSON. */
  private static final Map<String, String> FILES = Map.of("example-site", "layouts/site.json");

  private final Map<String, StoredLayout> loaded = new ConcurrentHashMap<>();

  boolean has(String name) {
    return FILES.containsKey(name);
  }

  StoredLayout get(String name) {
    StoredLayout layout = loaded.get(name);
    return layout != null ? layout : loaded.computeIfAbsent(name, ExampleLayouts::read);
  }

  private static StoredLayout read(String name) {
    try {
      byte[] json = new ClassPathResource(FILES.getOrDefault(name, name)).getContentAsByteArray();
      Layout layout = LayoutRules.check(LayoutJson.read(json, LayoutLimits.DEFAULT));
      return new StoredLayout(
          name, 1, LayoutJson.hash(LayoutJson.write(layout)), layout, List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
