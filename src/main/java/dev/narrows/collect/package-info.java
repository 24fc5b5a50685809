/** Primitive containers that no library offers in the form that the hot loops need. */
@NullMarked
package dev.narrows.collect;

import org.jspecify.annotations.NullMarked;
