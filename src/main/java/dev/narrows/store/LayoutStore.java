package dev.narrows.store;

import dev.narrows.layout.Layout;
import dev.narrows.layout.LayoutRules;
import dev.narrows.layout.StoredLayout;
import dev.narrows.mapfile.LoadedMap;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Warning;
import dev.narrows.planning.Wording;
import java.io.IOException;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.json.JsonMapper;

/**
 * Layouts and their revisions in SQL, beside the maps. Every method goes to the database, and
 * throws {@code STORE_UNAVAILABLE} when that fails. Writes of all replicas take turns, so what a
 * write checks first still holds when it commits. The service writes through {@link CachedLayouts}.
 */
@API(status = API.Status.INTERNAL)
public final class LayoutStore {
  private static final int NAMES_PER_QUERY = 500;
  private static final int USERS_NAMED = 10;

  private final Database database;

  /** Sees the tag of the current revision, or null if there is none, and throws to stop a write. */
  @FunctionalInterface
  public interface Precondition {
    Precondition NONE = tag -> {};

    void check(@Nullable String tag);
  }

  /**
   * What is to become a layout's next revision.
   *
   * @param layout its floors give their maps by id
   * @param maps those of them that may not be stored yet
   */
  public record Draft(Layout layout, List<LoadedMap> maps, List<Warning> warnings) {}

  private record Row(long revision, String warnings, LayoutBlob blob) {}

  public LayoutStore(MapStore maps) {
    database = maps.database();
  }

  /** Stores the maps and the revision, all or nothing, and returns once that is on disk. */
  StoredLayout save(String name, Draft draft, Precondition precondition) {
    MapKeys.requireName(name, "layout");
    LayoutBlob blob = LayoutBlob.of(draft.layout());
    String warnings = JsonMapper.shared().writeValueAsString(draft.warnings());
    List<List<Object>> maps =
        draft.maps().stream().map(map -> MapStore.row(map.grid(), map.warnings())).toList();
    AtomicLong revision = new AtomicLong();
    database.write(
        sql -> {
          LayoutSummary old = current(sql, name);
          precondition.check(old == null ? null : old.tag());
          revision.set(old == null ? 1 : old.revision() + 1);
          long now = System.currentTimeMillis();
          maps.forEach(map -> MapStore.insert(sql, map));
          sql.sql(
                  """
                  INSERT INTO layouts (name, revision, created_millis) VALUES (?, ?, ?)
                  ON CONFLICT (name) DO UPDATE SET revision = excluded.revision
                  """)
              .params(name, revision.get(), now)
              .update();
          holdMaps(sql, name, draft.layout().floors());
          sql.sql(
                  """
                  INSERT INTO layout_revisions (name, revision, content_hash, stored_millis, warnings, content)
                  VALUES (?, ?, ?, ?, ?, ?)
                  """)
              .params(name, revision.get(), blob.hash(), now, warnings, blob.packed())
              .update();
          return true;
        });
    return new StoredLayout(name, revision.get(), blob.hash(), draft.layout(), draft.warnings());
  }

  private static void holdMaps(JdbcClient sql, String name, List<Layout.Floor> floors) {
    sql.sql("DELETE FROM layout_maps WHERE name = ?").param(name).update();
    for (int i = 0; i < floors.size(); i++) {
      String id = floors.get(i).mapId();
      if (id == null) {
        continue;
      }
      if (sql.sql("SELECT id FROM maps WHERE id = ?")
          .param(id)
          .query(String.class)
          .list()
          .isEmpty()) {
        throw LayoutRules.invalid("floors[" + i + "].mapId", "names a map that has been deleted.");
      }
      sql.sql("INSERT INTO layout_maps (name, map_id) VALUES (?, ?) ON CONFLICT DO NOTHING")
          .params(name, id)
          .update();
    }
  }

  /** Throws {@code MAP_IN_USE} if a layout stands on the map. Call it within the write. */
  static void requireUnused(JdbcClient sql, String mapId) {
    List<String> users =
        sql.sql("SELECT name FROM layout_maps WHERE map_id = ? ORDER BY name LIMIT ?")
            .params(mapId, USERS_NAMED)
            .query((row, index) -> row.getString(1))
            .list();
    if (!users.isEmpty()) {
      throw new Failure(
              FailureCode.MAP_IN_USE,
              "The layout "
                  + Wording.quote(users.get(0))
                  + (users.size() > 1 ? " and others use" : " uses")
                  + " this map. Delete each such layout, or give it another map, first.")
          .with("layouts", users);
    }
  }

  /**
   * Reads a revision, or the current one for null.
   *
   * @param reserve told the heap that reading takes, before it is taken
   */
  public @Nullable StoredLayout load(String name, @Nullable Long revision, LongConsumer reserve) {
    if (!MapKeys.isName(name)) {
      return null;
    }
    String query =
        "SELECT r.revision, warnings, content_hash, content FROM layout_revisions r"
            + " JOIN layouts l ON l.name = r.name WHERE r.name = ? AND r.revision = "
            + (revision == null ? "l.revision" : "?");
    List<Row> rows =
        database.read(
            sql ->
                sql.sql(query)
                    .params(revision == null ? List.of(name) : List.of(name, revision))
                    .query(
                        (row, index) ->
                            new Row(
                                row.getLong(1),
                                row.getString(2),
                                new LayoutBlob(row.getString(3), row.getBytes(4))))
                    .list());
    return rows.isEmpty() ? null : decode(name, rows.get(0), reserve);
  }

  private static StoredLayout decode(String name, Row row, LongConsumer reserve) {
    try {
      return new StoredLayout(
          name,
          row.revision(),
          row.blob().hash(),
          row.blob().decode(reserve),
          List.of(JsonMapper.shared().readValue(row.warnings(), Warning[].class)));
    } catch (IOException | Failure e) {
      if (e instanceof Failure failure && failure.code() != FailureCode.INVALID_LAYOUT) {
        throw failure;
      }
      throw new Failure(
          FailureCode.STORE_UNAVAILABLE,
          "Revision "
              + row.revision()
              + " of the layout "
              + Wording.quote(name)
              + " cannot be read: it is damaged, or a later release wrote it. Upload it again.");
    }
  }

  /** Removes a layout with all its revisions, and tells whether it was there. Its maps stay. */
  boolean delete(String name, Precondition precondition) {
    return MapKeys.isName(name)
        && database.write(
            sql -> {
              LayoutSummary old = current(sql, name);
              if (old == null) {
                return false;
              }
              precondition.check(old.tag());
              for (String table : List.of("layout_maps", "layout_revisions", "layouts")) {
                sql.sql("DELETE FROM " + table + " WHERE name = ?").param(name).update();
              }
              return true;
            });
  }

  /** Up to {@code limit} layouts, oldest first, after skipping {@code offset} of them. */
  public List<LayoutSummary> list(long offset, int limit) {
    return database.read(
        sql ->
            summaries(
                sql,
                "ORDER BY created_millis, l.name LIMIT :limit OFFSET :offset",
                Map.of("limit", limit, "offset", offset)));
  }

  public long count() {
    return database.read(sql -> sql.sql("SELECT COUNT(*) FROM layouts").query(Long.class).single());
  }

  /** The tag of the current revision of each of these layouts that exists. */
  Map<String, String> tags(Collection<String> names) {
    List<String> keys = names.stream().filter(MapKeys::isName).toList();
    Map<String, String> tags = new HashMap<>();
    for (int from = 0; from < keys.size(); from += NAMES_PER_QUERY) {
      List<String> some = keys.subList(from, Math.min(keys.size(), from + NAMES_PER_QUERY));
      database
          .read(sql -> summaries(sql, "WHERE l.name IN (:names)", Map.of("names", some)))
          .forEach(layout -> tags.put(layout.name(), layout.tag()));
    }
    return tags;
  }

  /** A number that changes with every write to the store. */
  long storeRevision() {
    return database.revision();
  }

  private static @Nullable LayoutSummary current(JdbcClient sql, String name) {
    List<LayoutSummary> found = summaries(sql, "WHERE l.name = :name", Map.of("name", name));
    return found.isEmpty() ? null : found.get(0);
  }

  private static List<LayoutSummary> summaries(
      JdbcClient sql, String selection, Map<String, ?> values) {
    return sql.sql(
            "SELECT l.name, l.revision, content_hash, stored_millis FROM layouts l"
                + " JOIN layout_revisions r ON r.name = l.name AND r.revision = l.revision "
                + selection)
        .params(values)
        .query(
            (row, index) ->
                new LayoutSummary(
                    row.getString(1),
                    row.getLong(2),
                    row.getString(3),
                    Instant.ofEpochMilli(row.getLong(4))))
        .list();
  }
}
