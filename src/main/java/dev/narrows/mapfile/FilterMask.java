package dev.narrows.mapfile;

import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Warning;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A Nav2 filter mask, as its map server would publish it.
 *
 * @param rows from the bottom; a cell is from 0 to 100, and 0 if unknown, since no filter acts
 *     there
 */
@API(status = API.Status.INTERNAL)
@SuppressWarnings("ArrayRecordComponent") // As large as a map, so it is not copied.
public record FilterMask(byte[][] rows, MapFrame frame, List<Warning> warnings) {}
