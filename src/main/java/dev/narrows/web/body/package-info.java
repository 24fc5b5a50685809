/** The JSON of requests and replies, and the checks that turn it into the engine's types. */
@NullMarked
package dev.narrows.web.body;

import org.jspecify.annotations.NullMarked;
