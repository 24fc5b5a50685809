/** A site's stations, zones, lanes and lifts, in metres and the world frame of each floor. */
@NullMarked
package dev.narrows.layout;

import org.jspecify.annotations.NullMarked;
