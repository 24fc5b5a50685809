/**
 * The occupancy grid, raster operations, and the one exact collision test. Lengths are in cells
 * unless a name says metres. Cell (x, y) is the square from (x, y) to (x + 1, y + 1), and y is up.
 */
@NullMarked
package dev.narrows.grid;

import org.jspecify.annotations.NullMarked;
