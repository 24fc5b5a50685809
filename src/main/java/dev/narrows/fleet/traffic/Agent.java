package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;

/**
 * A robot to plan for, in cells.
 *
 * @param size the rank of its radius among the fleet's distinct radii, from 0 for the smallest
 * @param body the radius that it keeps from other robots: see {@link Fleet#bodyOf}
 */
record Agent(
    int index, Point start, Point goal, FreeSpace space, int size, double body, double speed) {}
