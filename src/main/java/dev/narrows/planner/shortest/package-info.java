/**
 * The exact any-angle planner. Walls are grown by a polygon about the robot's disc, and a shortest
 * path bends only at the corners of what results. Four searches find such a path, all with the same
 * length: A* that looks around from each corner it reaches, A* on the precomputed tangent graph,
 * the same guided by landmarks, and a merge of hub labels. A query uses the fastest whose artifact
 * is ready. All lengths are in cells.
 */
@NullMarked
package dev.narrows.planner.shortest;

import org.jspecify.annotations.NullMarked;
