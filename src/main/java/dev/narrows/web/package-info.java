/** The HTTP routes. Controllers validate, delegate and convert. */
@NullMarked
package dev.narrows.web;

import org.jspecify.annotations.NullMarked;
