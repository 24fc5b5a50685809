package dev.narrows.planning;

/** Something that a user should know about an answer that was given. The code is stable. */
public record Warning(String code, String message) {}
