/**
 * Planners that drive a differential-drive robot one control step at a time, and return the timed
 * trajectory. {@code Rollout} is the control loop: a {@code LocalCourse} says where to head, a
 * {@code Pilot} scores the commands of the {@code DynamicWindow}, and {@code Admissibility} vetoes
 * those after which the robot could not stop. Lengths are cells and speeds are cells a second
 * throughout.
 */
@NullMarked
package dev.narrows.planner.local;

import org.jspecify.annotations.NullMarked;
