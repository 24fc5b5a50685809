/**
 * Traffic for a fleet that never stops. Each call is one step, and the service keeps no state.
 *
 * <p>{@link dev.narrows.fleet.shift.Dispatcher} says how a step is made. Everything here is in
 * metres and the world frame, since robots of different sizes and floors meet in it.
 */
@NullMarked
package dev.narrows.fleet.shift;

import org.jspecify.annotations.NullMarked;
