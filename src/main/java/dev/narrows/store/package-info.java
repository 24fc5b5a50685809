/**
 * Maps and their names in SQLite or PostgreSQL, and the cache that keeps plans off the database.
 */
@NullMarked
package dev.narrows.store;

import org.jspecify.annotations.NullMarked;
