package dev.narrows.web;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.store.LayoutStore;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ETag;
import org.springframework.http.HttpHeaders;

/** A request's If-Match and If-None-Match (RFC 9110), each as the header's lines. */
record Conditions(List<String> match, List<String> noneMatch) implements LayoutStore.Precondition {
  static Conditions of(HttpServletRequest request) {
    return new Conditions(
        Collections.list(request.getHeaders(HttpHeaders.IF_MATCH)),
        Collections.list(request.getHeaders(HttpHeaders.IF_NONE_MATCH)));
  }

  static String etag(String tag) {
    return '"' + tag + '"';
  }

  /** Guards a write. */
  @Override
  public void check(@Nullable String tag) {
    requireMatch(tag);
    if (isKnown(tag)) {
      throw failed("The layout exists already, which If-None-Match rules out.", tag);
    }
  }

  void requireMatch(@Nullable String tag) {
    if (!match.isEmpty() && !lists(match, tag, true)) {
      throw failed(
          tag == null
              ? "If-Match expects a stored layout, and there is none of this name."
              : "If-Match does not give the layout's current ETag, with its quotes. Read the layout"
                  + " again, and make the change to that revision.",
          tag);
    }
  }

  /** Whether If-None-Match says that the client has this revision. */
  boolean isKnown(@Nullable String tag) {
    return lists(noneMatch, tag, false);
  }

  private static boolean lists(List<String> lines, @Nullable String tag, boolean strong) {
    return tag != null
        && lines.stream()
            .flatMap(line -> ETag.parse(line).stream())
            .anyMatch(given -> given.isWildcard() || given.compare(new ETag(tag, false), strong));
  }

  private static Failure failed(String detail, @Nullable String tag) {
    Failure failure = new Failure(FailureCode.PRECONDITION_FAILED, detail);
    return tag == null ? failure : failure.with("etag", etag(tag));
  }
}
