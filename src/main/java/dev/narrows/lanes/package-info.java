/** Draws a network of lanes for one robot on a bare map. */
@NullMarked
package dev.narrows.lanes;

import org.jspecify.annotations.NullMarked;
