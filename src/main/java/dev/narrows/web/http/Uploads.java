package dev.narrows.web.http;

import dev.narrows.mapfile.MapFile;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Wording;
import dev.narrows.service.Heap;
import dev.narrows.service.Limits;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.tomcat.util.http.fileupload.impl.SizeException;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Reads the files of an upload: the parts of a multipart body, or else the body itself. */
@Component
public final class Uploads {
  private final Limits limits;
  private final Heap heap;

  Uploads(Limits limits, Heap heap) {
    this.limits = limits;
    this.heap = heap;
  }

  public List<MapFile> files(HttpServletRequest request) throws IOException {
    if (String.valueOf(request.getContentType())
        .toLowerCase(Locale.ROOT)
        .startsWith("multipart/")) {
      return parts(request);
    }
    byte[] body = ((BodyStream) request.getInputStream()).readFile(request.getContentLengthLong());
    if (body.length == 0) {
      throw new Failure(
          FailureCode.INVALID_MAP,
          "The body is empty. Send a map as JSON, as one file (curl --data-binary @arena.map), or"
              + " as parts named file (curl -F file=@map.yaml -F file=@map.pgm).");
    }
    return List.of(new MapFile("body", body));
  }

  private List<MapFile> parts(HttpServletRequest request) throws IOException {
    if (String.valueOf(request.getHeader(HttpHeaders.CONTENT_ENCODING)).contains("gzip")) {
      throw new Failure(
          FailureCode.INVALID_REQUEST,
          "A multipart body cannot be sent as gzip. Send it plain, or send one file or JSON as"
              + " gzip.");
    }
    List<MapFile> files = new ArrayList<>();
    long total = 0;
    for (Part part : parse(request)) {
      if (!part.getName().equals("file")) {
        throw Failure.invalid(
            part.getName(),
            "Every part must be named 'file', not "
                + Wording.quote(part.getName())
                + ". name and resolution go in the query string.");
      }
      total += part.getSize();
      limits.checkBodySize(total);
      heap.require(total, "the uploaded files");
      byte[] bytes = new byte[Math.toIntExact(part.getSize())];
      try (InputStream in = part.getInputStream()) {
        in.readNBytes(bytes, 0, bytes.length);
      }
      files.add(
          new MapFile(Objects.requireNonNullElse(part.getSubmittedFileName(), "file"), bytes));
    }
    if (files.isEmpty()) {
      throw Failure.invalid("file", "The multipart body has no part named 'file'.");
    }
    return files;
  }

  private Collection<Part> parse(HttpServletRequest request) {
    try {
      return request.getParts();
    } catch (IOException | ServletException | IllegalStateException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof SizeException size
            && size.getPermittedSize() == limits.maxBodySize().toBytes()) {
          limits.checkBodySize(size.getActualSize());
        }
      }
      throw new Failure(
          FailureCode.INVALID_REQUEST,
          "The multipart body cannot be read: it is cut short, has too many parts, or lacks the"
              + " boundary that its Content-Type should name.");
    }
  }
}
