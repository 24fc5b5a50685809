/**
 * Earliest arrival among moving obstacles, by safe-interval path planning (Phillips and Likhachev,
 * 2011) in continuous time.
 *
 * <p>{@code Tracks} tells exactly when a place or a straight move is blocked. A robot that changes
 * speed at once is planned by {@code QuickestWalk}, on a {@code SearchGraph} of the shortest path
 * and a {@code Lattice}. One with limits is planned by {@code QuickestDrive}, which lets {@code
 * Pacing} choose where to stop and wait along each of a few paths. Both searches keep their states
 * in {@code SafeIntervals}.
 */
@NullMarked
package dev.narrows.planner.sipp;

import org.jspecify.annotations.NullMarked;
