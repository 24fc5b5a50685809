/** What a fleet controller asks beyond single plans: matrices, joint plans and orders. */
@NullMarked
package dev.narrows.fleet;

import org.jspecify.annotations.NullMarked;
