/**
 * Turns the map files that people have into grids: a reader for each format, chosen by the bytes.
 * {@link dev.narrows.mapfile.MapReader} is the way in.
 */
@NullMarked
package dev.narrows.mapfile;

import org.jspecify.annotations.NullMarked;
