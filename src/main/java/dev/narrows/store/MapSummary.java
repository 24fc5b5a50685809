package dev.narrows.store;

import dev.narrows.geometry.Pose;
import dev.narrows.planning.Warning;
import java.time.Instant;
import java.util.List;

/**
 * What is known of a stored map without reading its cells.
 *
 * @param names the names that point at it, sorted
 * @param free how many cells are free; {@code occupied} and {@code unknown} likewise
 * @param warnings those of the upload that first stored it
 */
public record MapSummary(
    String id,
    List<String> names,
    int width,
    int height,
    double resolution,
    Pose origin,
    long free,
    long occupied,
    long unknown,
    List<Warning> warnings,
    Instant storedAt) {}
