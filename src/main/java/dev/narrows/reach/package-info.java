/** Says at once, for any radius, whether a route exists, and if not which gap is to blame. */
@NullMarked
package dev.narrows.reach;

import org.jspecify.annotations.NullMarked;
