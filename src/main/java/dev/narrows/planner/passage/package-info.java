/**
 * Narrow passages and MIS-BiRRT, after Huang and Hsu, Efficient Path Planning for a Microrobot
 * Passing through Environments with Narrow Passages (Micromachines 13(11), 2022,
 * doi:10.3390/mi13111935).
 *
 * <p>Once for a map and a radius: {@code Opening}, {@code PassageSkeleton}, {@code Branch}, {@code
 * PassagePaths} and {@code PassageGraph} make a {@code PassageMap}, and {@code ObstacleEnds} holds
 * the feature points of the obstacles. For each query: two {@code Front}s, which grow by {@code
 * ImportanceSampling} and {@code WaypointSelection}, make a {@code MisSearch}.
 */
@NullMarked
package dev.narrows.planner.passage;

import org.jspecify.annotations.NullMarked;
