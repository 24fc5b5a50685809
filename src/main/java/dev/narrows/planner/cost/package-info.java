/** Least-cost paths for a disc under a layout's speed limits, penalties and one-way zones. */
@NullMarked
package dev.narrows.planner.cost;

import org.jspecify.annotations.NullMarked;
