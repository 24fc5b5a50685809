/** Who may call the service: API keys, the checks that stand in for them, and request ids. */
@NullMarked
package dev.narrows.web.guard;

import org.jspecify.annotations.NullMarked;
