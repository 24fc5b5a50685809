package dev.narrows.web.http;

import dev.narrows.mapfile.MapFile;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Wording;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.InvalidFileNameException;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/**
 * Reads the files of an upload: the parts of a multipart body, or else the body itself. All of it
 * comes through the {@link BodyStream}, so its limits hold while reading and nothing goes to disk.
 */
@Component
public final class Uploads {
  private static final int MOST_PARTS = 50;
  private static final int LONGEST_PART_HEADER = 8 << 10;

  /** A part of a multipart body, under its name in the form. */
  @API(status = API.Status.INTERNAL)
  public record Part(String name, MapFile file) {}

  Uploads() {}

  public static boolean isMultipart(HttpServletRequest request) {
    return String.valueOf(request.getContentType())
        .toLowerCase(Locale.ROOT)
        .startsWith("multipart/");
  }

  /** The files of a map. */
  public List<MapFile> files(HttpServletRequest request) throws IOException {
    if (isMultipart(request)) {
      return parts(request, List.of("file")).stream().map(Part::file).toList();
    }
    byte[] body = body(request);
    if (body.length == 0) {
      throw new Failure(
          FailureCode.INVALID_MAP,
          "The body is empty. Send a map as JSON, as one file (curl --data-binary @arena.map), or"
              + " as parts named file (curl -F file=@map.yaml -F file=@map.pgm).");
    }
    return List.of(new MapFile("body", body));
  }

  /** The whole body, unpacked. */
  public byte[] body(HttpServletRequest request) throws IOException {
    return ((BodyStream) request.getInputStream()).readFile(request.getContentLengthLong());
  }

  /** One part or more, in the order sent. A part with another name is refused before it is read. */
  public List<Part> parts(HttpServletRequest request, List<String> names) throws IOException {
    BodyStream body = ((BodyStream) request.getInputStream()).asBytes();
    FileUpload parser = new FileUpload();
    parser.setHeaderEncoding("UTF-8");
    parser.setPartHeaderSizeMax(LONGEST_PART_HEADER);
    String wanted = names.stream().map(Wording::quote).collect(Collectors.joining(" or "));
    List<Part> parts = new ArrayList<>();
    try {
      FileItemIterator items = parser.getItemIterator(new ServletRequestContext(request));
      while (items.hasNext()) {
        FileItemStream item = items.next();
        String name = item.getFieldName();
        if (!names.contains(name)) {
          throw Failure.invalid(
              name,
              "Every part must be named "
                  + wanted
                  + ", not "
                  + Wording.quote(name)
                  + ". Options go in the query string.");
        }
        if (parts.size() == MOST_PARTS) {
          throw new Failure(
              FailureCode.INVALID_REQUEST,
              "The multipart body has more than " + MOST_PARTS + " parts.");
        }
        String fileName = Objects.requireNonNullElse(item.getName(), name);
        parts.add(new Part(name, new MapFile(fileName, item.openStream().readAllBytes())));
      }
      // Gzip's checksum comes last.
      body.transferTo(OutputStream.nullOutputStream());
    } catch (IOException | InvalidFileNameException | IllegalArgumentException e) {
      throw new Failure(
          FailureCode.INVALID_REQUEST,
          "The multipart body cannot be read: it is cut short, has a broken header, or lacks the"
              + " boundary that its Content-Type should name.");
    }
    if (parts.isEmpty()) {
      throw Failure.invalid(names.get(0), "The multipart body has no part named " + wanted + ".");
    }
    return parts;
  }
}
