/** The robot's body, and the one test that every path passes before it leaves the service. */
@NullMarked
package dev.narrows.validate;

import org.jspecify.annotations.NullMarked;
