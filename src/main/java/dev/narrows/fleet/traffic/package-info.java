/**
 * Plans for many robots at once. {@link dev.narrows.fleet.traffic.FleetPlanner} is the way in.
 *
 * <p>One rule runs through the package. A path is cut into short moves, and a robot holds all the
 * floor that a move sweeps for as long as the move lasts. Two robots never hold the same floor at
 * once. So of any two moves that share floor one ends before the other begins, and keeping that
 * order is safe at any speeds and cannot form a cycle.
 *
 * <p>Inside, lengths are cells of the terrain and times are seconds.
 */
@NullMarked
package dev.narrows.fleet.traffic;

import org.jspecify.annotations.NullMarked;
