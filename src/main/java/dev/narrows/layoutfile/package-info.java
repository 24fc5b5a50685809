/** Reads and writes layouts: Narrows' own JSON, and the files that sites already have. */
@NullMarked
package dev.narrows.layoutfile;

import org.jspecify.annotations.NullMarked;
