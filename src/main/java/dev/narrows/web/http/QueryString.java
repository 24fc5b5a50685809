package dev.narrows.web.http;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Wording;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.math.BigDecimal;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Refuses query parameters that a route does not declare, or that are given twice. A route that
 * takes them all as a map checks the names itself.
 */
public final class QueryString implements HandlerInterceptor {
  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    if (request.getQueryString() == null || !(handler instanceof HandlerMethod method)) {
      return true;
    }
    Set<String> given = parse(request).keySet();
    List<String> declared = new ArrayList<>();
    for (io.swagger.v3.oas.annotations.Parameter documented :
        method.getMethod().getAnnotationsByType(io.swagger.v3.oas.annotations.Parameter.class)) {
      declared.add(documented.name());
    }
    for (MethodParameter parameter : method.getMethodParameters()) {
      RequestParam annotation = parameter.getParameterAnnotation(RequestParam.class);
      if (annotation != null) {
        if (Map.class.isAssignableFrom(parameter.getParameterType())) {
          return true;
        }
        declared.add(
            annotation.name().isEmpty() ? parameter.getParameter().getName() : annotation.name());
      }
    }
    requireKnown(given, declared);
    return true;
  }

  /**
   * Throws {@code INVALID_REQUEST}, with the nearest valid name, at the first name that is not
   * declared.
   */
  public static void requireKnown(Collection<String> given, Collection<String> declared) {
    for (String name : given) {
      if (!declared.contains(name)) {
        throw Failure.invalid(
            name,
            "There is no query parameter "
                + Wording.quote(name)
                + ". "
                + (declared.isEmpty()
                    ? "This route takes none."
                    : Wording.suggestion(name, declared)));
      }
    }
  }

  /**
   * The parameters of the URL alone. The servlet's own would read a multipart body first, and mix
   * its parts in.
   */
  public static Map<String, String> parse(HttpServletRequest request) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String pair : Objects.requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
      String[] halves = pair.split("=", 2);
      String name = decode(halves[0]);
      if (!pair.isEmpty() && values.put(name, halves.length > 1 ? decode(halves[1]) : "") != null) {
        throw Failure.invalid(
            name, "The query parameter " + Wording.quote(name) + " is given twice.");
      }
    }
    return values;
  }

  /** A parameter's text as a finite number, or null if it is absent. */
  public static @Nullable Double number(String name, @Nullable String text) {
    try {
      return text == null ? null : new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw Failure.invalid(
          name,
          name
              + " must be a number such as 0.25, not "
              + Wording.quote(String.valueOf(text))
              + ".");
    }
  }

  /** A parameter's text as a whole number, or null if it is absent. */
  public static @Nullable Long whole(String name, @Nullable String text) {
    try {
      return text == null ? null : Long.valueOf(text);
    } catch (NumberFormatException e) {
      throw Failure.invalid(
          name, name + " must be a whole number, not " + Wording.quote(String.valueOf(text)) + ".");
    }
  }

  /** A parameter's text as a flag, which is false if it is absent. */
  public static boolean flag(String name, @Nullable String text) {
    if (text != null && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw Failure.invalid(
          name, name + " must be true or false, not " + Wording.quote(text) + ".");
    }
    return Boolean.parseBoolean(text);
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw new Failure(
          FailureCode.INVALID_REQUEST,
          "The query string has a broken % escape in " + Wording.quote(text) + ".");
    }
  }
}
