/** The OpenAPI document: what all operations share, and their examples. */
@NullMarked
package dev.narrows.web.spec;

import org.jspecify.annotations.NullMarked;
