/** Pictures of maps, artifacts and plans, as PNG and SVG. They need no fonts. */
@NullMarked
package dev.narrows.render;

import org.jspecify.annotations.NullMarked;
