/** Finds the mistakes in a layout that are legal but will make plans fail. */
@NullMarked
package dev.narrows.audit;

import org.jspecify.annotations.NullMarked;
