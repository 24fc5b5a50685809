/** Points, poses, shapes and curves in the plane, in whatever unit the caller uses. */
@NullMarked
package dev.narrows.geometry;

import org.jspecify.annotations.NullMarked;
