/** Runs one request through a planner: metres in, a checked path in metres out. */
@NullMarked
package dev.narrows.engine;

import org.jspecify.annotations.NullMarked;
