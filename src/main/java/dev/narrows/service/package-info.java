/** The pool, the cache, metrics and limits: all that it takes to run a query. */
@NullMarked
package dev.narrows.service;

import org.jspecify.annotations.NullMarked;
