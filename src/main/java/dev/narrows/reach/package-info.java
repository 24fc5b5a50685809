/**
 * Keeps the promise that a robot which fits gets through. {@code Reachability} says, for any
 * radius, whether a route exists, and if not which gap is to blame. {@code TightGaps} leads
 * planners through the gaps that only just admit the robot.
 */
@NullMarked
package dev.narrows.reach;

import org.jspecify.annotations.NullMarked;
