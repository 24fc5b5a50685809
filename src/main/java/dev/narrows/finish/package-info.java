/** Steps from route to route that follow any planner: smoothing, timing and spacing. */
@NullMarked
package dev.narrows.finish;

import org.jspecify.annotations.NullMarked;
