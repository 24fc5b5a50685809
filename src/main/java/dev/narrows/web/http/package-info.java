/** What every route shares: reading bodies, strict JSON, query parameters and problem replies. */
@NullMarked
package dev.narrows.web.http;

import org.jspecify.annotations.NullMarked;
