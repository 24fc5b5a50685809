package dev.narrows.store;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Warning;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.json.JsonMapper;

/**
 * Maps and names in SQL, the same on SQLite and PostgreSQL. Every method goes to the database, and
 * throws {@code STORE_UNAVAILABLE} when that fails. The service writes through {@link CachedMaps}.
 */
public final class MapStore {
  /** PostgreSQL sends a blob in hex, which the driver holds beside the decoded bytes. */
  private static final int BLOB_COPIES = 3;

  private static final int KEYS_PER_QUERY = 500;

  private final Database database;

  /** The source's schema must be migrated already. */
  public MapStore(DataSource source) {
    database = new Database(source);
  }

  /**
   * Stores a map and points the name at it, both or neither, and returns once that is on disk.
   *
   * @return whether the map is new; one that was there keeps its first warnings
   */
  public boolean save(OccupancyGrid grid, List<Warning> warnings, @Nullable String name) {
    if (name != null) {
      MapKeys.requireName(name);
    }
    List<Object> row = row(grid, warnings);
    return database.write(
        sql -> {
          boolean inserted = insert(sql, row);
          if (name != null) {
            sql.sql(
                    """
                    INSERT INTO map_names (name, map_id) VALUES (?, ?)
                    ON CONFLICT (name) DO UPDATE SET map_id = excluded.map_id
                    """)
                .params(name, grid.id())
                .update();
          }
          return inserted;
        });
  }

  /** Encodes a map for {@link #insert}, which is slow enough to be done before a write. */
  static List<Object> row(OccupancyGrid grid, List<Warning> warnings) {
    Pose origin = grid.origin();
    return List.of(
        grid.id(),
        grid.width(),
        grid.height(),
        grid.resolution(),
        origin.x(),
        origin.y(),
        origin.theta(),
        grid.count(Cell.OCCUPIED),
        grid.count(Cell.UNKNOWN),
        JsonMapper.shared().writeValueAsString(warnings),
        System.currentTimeMillis(),
        MapBlob.encode(grid));
  }

  /** Tells whether the map is new. */
  static boolean insert(JdbcClient sql, List<Object> row) {
    return sql.sql(
                """
                      INSERT INTO maps (id, width, height, resolution, origin_x, origin_y, origin_theta,
                        occupied_cells, unknown_cells, warnings, stored_millis, content)
                      VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO NOTHING
                      """)
            .params(row)
            .update()
        > 0;
  }

  /** The id of the stored map that has this id or name. */
  public @Nullable String resolve(String idOrName) {
    return resolveAll(List.of(idOrName)).get(idOrName);
  }

  /** The id behind each of these ids and names that has one. */
  Map<String, String> resolveAll(Collection<String> idsOrNames) {
    List<String> keys =
        idsOrNames.stream().filter(key -> MapKeys.isId(key) || MapKeys.isName(key)).toList();
    Map<String, String> ids = new HashMap<>();
    for (int from = 0; from < keys.size(); from += KEYS_PER_QUERY) {
      List<String> some = keys.subList(from, Math.min(keys.size(), from + KEYS_PER_QUERY));
      ids.putAll(
          database.read(
              sql -> {
                Map<String, String> found = new HashMap<>();
                sql.sql(
                        """
                        SELECT id, id FROM maps WHERE id IN (:keys)
                        UNION ALL SELECT name, map_id FROM map_names WHERE name IN (:keys)
                        """)
                    .param("keys", some)
                    .query(
                        (RowCallbackHandler) row -> found.put(row.getString(1), row.getString(2)));
                return found;
              }));
    }
    return ids;
  }

  /** The heap that {@link #load} takes for this map at its peak; 0 if there is none. */
  public long bytesToLoad(String id) {
    return database
        .read(
            sql ->
                sql.sql("SELECT width, height, length(content) FROM maps WHERE id = ?")
                    .param(id)
                    .query(
                        (row, index) ->
                            MapBlob.rasterBytes(row.getInt(1), row.getInt(2))
                                + BLOB_COPIES * row.getLong(3))
                    .optional())
        .orElse(0L);
  }

  /** Reads a map and checks it against its id. A damaged one is never planned on. */
  public @Nullable OccupancyGrid load(String id) {
    if (!MapKeys.isId(id)) {
      return null;
    }
    Optional<byte[]> blob =
        database.read(
            sql ->
                sql.sql("SELECT content FROM maps WHERE id = ?")
                    .param(id)
                    .query((row, index) -> row.getBytes(1))
                    .optional());
    try {
      return blob.isPresent() ? MapBlob.decode(id, blob.get()) : null;
    } catch (IOException e) {
      throw new Failure(
          FailureCode.STORE_UNAVAILABLE,
          "The stored map "
              + id
              + " cannot be read: it is damaged, or a later release wrote it."
              + " Delete it and upload it again.");
    }
  }

  public @Nullable MapSummary describe(String id) {
    List<MapSummary> found = MapKeys.isId(id) ? summaries("WHERE id = ?", id) : List.of();
    return found.isEmpty() ? null : found.get(0);
  }

  /** Up to {@code limit} maps, oldest first, after skipping {@code offset} of them. */
  public List<MapSummary> list(long offset, int limit) {
    return summaries("ORDER BY stored_millis, id LIMIT ? OFFSET ?", limit, offset);
  }

  public long count() {
    return database.read(sql -> sql.sql("SELECT COUNT(*) FROM maps").query(Long.class).single());
  }

  /**
   * Removes a map with all its names, and tells whether it was there. May throw {@code MAP_IN_USE}.
   */
  public boolean delete(String id) {
    return MapKeys.isId(id)
        && database.write(
            sql -> {
              LayoutStore.requireUnused(sql, id);
              sql.sql("DELETE FROM map_names WHERE map_id = ?").param(id).update();
              return sql.sql("DELETE FROM maps WHERE id = ?").param(id).update() > 0;
            });
  }

  Database database() {
    return database;
  }

  long revision() {
    return database.revision();
  }

  /** Whether the database answered when it was last tried. Never waits. */
  void checkWritable() {
    database.checkWritable();
  }

  boolean isUp() {
    return database.isUp();
  }

  private List<MapSummary> summaries(String selection, Object... values) {
    String query =
        """
        SELECT page.*, name FROM (
          SELECT id, width, height, resolution, origin_x, origin_y, origin_theta,
            occupied_cells, unknown_cells, warnings, stored_millis
          FROM maps %s
        ) page LEFT JOIN map_names ON map_id = id ORDER BY stored_millis, id
        """
            .formatted(selection);
    return database.read(sql -> sql.sql(query).params(values).query(MapStore::readSummaries));
  }

  /** Folds rows, one for each name of a map, into summaries. */
  private static List<MapSummary> readSummaries(ResultSet rows) throws SQLException {
    Map<String, MapSummary> maps = new LinkedHashMap<>();
    while (rows.next()) {
      MapSummary map = maps.get(rows.getString("id"));
      if (map == null) {
        map = readUnnamed(rows);
        maps.put(map.id(), map);
      }
      String name = rows.getString("name");
      if (name != null) {
        map.names().add(name);
      }
    }
    // Sorted here, since the two databases collate text differently.
    maps.values().forEach(map -> Collections.sort(map.names()));
    return List.copyOf(maps.values());
  }

  private static MapSummary readUnnamed(ResultSet row) throws SQLException {
    int width = row.getInt("width");
    int height = row.getInt("height");
    long occupied = row.getLong("occupied_cells");
    long unknown = row.getLong("unknown_cells");
    return new MapSummary(
        row.getString("id"),
        new ArrayList<>(),
        width,
        height,
        row.getDouble("resolution"),
        new Pose(
            row.getDouble("origin_x"), row.getDouble("origin_y"), row.getDouble("origin_theta")),
        (long) width * height - occupied - unknown,
        occupied,
        unknown,
        List.of(JsonMapper.shared().readValue(row.getString("warnings"), Warning[].class)),
        Instant.ofEpochMilli(row.getLong("stored_millis")));
  }
}
