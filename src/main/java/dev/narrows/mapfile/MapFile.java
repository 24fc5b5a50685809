package dev.narrows.mapfile;

/**
 * One uploaded file. The name only appears in messages and picks among several images; it is never
 * opened.
 *
 * @param name empty for a raw request body
 */
@SuppressWarnings(
    "ArrayRecordComponent") // Files run to hundreds of megabytes, so they are not copied.
public record MapFile(String name, byte[] bytes) {}
