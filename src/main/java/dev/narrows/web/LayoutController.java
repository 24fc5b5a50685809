package dev.narrows.web;

import dev.narrows.layout.StoredLayout;
import dev.narrows.layoutfile.GeoJsonWriter;
import dev.narrows.layoutfile.LayoutJson;
import dev.narrows.layoutfile.LayoutReader;
import dev.narrows.layoutfile.LifWriter;
import dev.narrows.mapfile.MapFile;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Wording;
import dev.narrows.service.Layouts;
import dev.narrows.web.body.Checks;
import dev.narrows.web.body.LayoutDocument;
import dev.narrows.web.body.LayoutPage;
import dev.narrows.web.http.Uploads;
import dev.narrows.web.spec.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.headers.Header;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.UriUtils;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.json.JsonMapper;

@RestController
@Tag(name = "Layouts")
class LayoutController {
  private static final int LONGEST_PAGE = 1000;
  private static final List<String> FORMATS = List.of("json", "lif", "geojson");
  private static final String IF_MATCH =
      "An ETag. If the layout has changed since, the reply is 412.";

  private final Layouts layouts;
  private final Uploads uploads;
  private final JsonMapper json;

  LayoutController(Layouts layouts, Uploads uploads, JsonMapper json) {
    this.layouts = layouts;
    this.uploads = uploads;
    this.json = json;
  }

  @Operation(
      summary = "Store a layout",
      description =
          "Takes a layout's JSON, one of a site's files as the body, or multipart parts. The format"
              + " is told from the bytes. The reply comes when the layout and its maps are on disk.")
  @Parameter(
      name = HttpHeaders.IF_MATCH,
      in = ParameterIn.HEADER,
      description = IF_MATCH,
      schema = @Schema(type = "string"))
  @Parameter(
      name = HttpHeaders.IF_NONE_MATCH,
      in = ParameterIn.HEADER,
      description = "With *, the reply is 412 if the name is taken.",
      schema = @Schema(type = "string"))
  @ApiResponse(
      responseCode = "201",
      description = "The layout is new.",
      headers = @Header(name = HttpHeaders.ETAG, schema = @Schema(type = "string")),
      content = @Content(schema = @Schema(implementation = LayoutDocument.class)))
  @ApiResponse(
      responseCode = "200",
      description = "The layout has a new revision.",
      headers = @Header(name = HttpHeaders.ETAG, schema = @Schema(type = "string")),
      content = @Content(schema = @Schema(implementation = LayoutDocument.class)))
  @Example(
      """
      {"floors": [{"mapId": "example-warehouse"}],
       "stations": [{"id": "dock", "x": 2, "y": 7, "theta": 0}],
       "zones": [{"id": "wet", "type": "speedLimit", "maxSpeed": 0.3,
                  "shape": {"type": "circle", "x": 4, "y": 7, "radius": 1}}],
       "nodes": [{"id": "n1", "x": 2, "y": 7}, {"id": "n2", "x": 4, "y": 7}],
       "lanes": [{"id": "a", "from": "n1", "to": "n2", "bothWays": true, "maxSpeed": 0.8}]}
      """)
  @PutMapping(path = "/v1/layouts/{name}", produces = MediaType.APPLICATION_JSON_VALUE)
  void storeLayout(
      @Parameter(example = "my-site") @PathVariable String name,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    layouts.checkName(name);
    StoredLayout saved = layouts.save(name, parts(request), Conditions.of(request));
    if (saved.revision() == 1) {
      response.setStatus(HttpStatus.CREATED.value());
      response.setHeader(
          HttpHeaders.LOCATION,
          request.getContextPath()
              + "/v1/layouts/"
              + UriUtils.encode(name, StandardCharsets.UTF_8));
    }
    response.setHeader(HttpHeaders.ETAG, Conditions.etag(saved.tag()));
    send(saved, response);
  }

  @Operation(summary = "List the stored layouts, oldest first")
  @GetMapping(path = "/v1/layouts", produces = MediaType.APPLICATION_JSON_VALUE)
  LayoutPage listLayouts(
      @Parameter(description = "How many layouts to skip.") @RequestParam(defaultValue = "0")
          long offset,
      @Parameter(description = "The most layouts on the page, up to 1000.")
          @RequestParam(defaultValue = "100")
          int limit,
      HttpServletRequest request) {
    Checks.between("offset", (double) offset, 0, Checks.LARGEST);
    Checks.between("limit", limit, 1, LONGEST_PAGE);
    List<LayoutPage.Item> page =
        layouts.list(offset, limit).stream().map(LayoutPage.Item::of).toList();
    long total = layouts.count();
    String next =
        offset + limit < total
            ? request.getContextPath()
                + "/v1/layouts?offset="
                + (offset + limit)
                + "&limit="
                + limit
            : null;
    return new LayoutPage(page, total, offset, limit, next);
  }

  @Operation(
      summary = "Read or export a layout",
      description = "The reply can be stored again as it is. If-None-Match may get a 304.")
  @ApiResponse(
      responseCode = "200",
      description = "The layout, or the file that format asks for.",
      headers = @Header(name = HttpHeaders.ETAG, schema = @Schema(type = "string")),
      content = @Content(schema = @Schema(implementation = LayoutDocument.class)))
  @GetMapping("/v1/layouts/{name}")
  void readLayout(
      @Parameter(example = "example-site") @PathVariable String name,
      @Parameter(description = "An earlier revision.") @RequestParam(required = false)
          @Nullable Long revision,
      @Parameter(
              description = "Exports it as a VDMA LIF file, or as a Nav2 route graph.",
              schema =
                  @Schema(
                      type = "string",
                      allowableValues = {"json", "lif", "geojson"}))
          @RequestParam(defaultValue = "json")
          String format,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    if (!FORMATS.contains(format)) {
      throw Failure.invalid(
          "format", "format must be json, lif or geojson, not " + Wording.quote(format) + ".");
    }
    StoredLayout layout = layouts.read(name, revision);
    Conditions conditions = Conditions.of(request);
    conditions.requireMatch(layout.tag());
    response.setHeader(HttpHeaders.ETAG, Conditions.etag(layout.tag()));
    if (conditions.isKnown(layout.tag())) {
      response.setStatus(HttpStatus.NOT_MODIFIED.value());
    } else if (format.equals("json")) {
      send(layout, response);
    } else {
      export(layout, format, response);
    }
  }

  @Operation(
      summary = "Delete a layout",
      description = "Removes all its revisions. Its maps stay, and so does a built-in layout.")
  @Parameter(
      name = HttpHeaders.IF_MATCH,
      in = ParameterIn.HEADER,
      description = IF_MATCH,
      schema = @Schema(type = "string"))
  @DeleteMapping("/v1/layouts/{name}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void deleteLayout(
      @Parameter(example = "example-site") @PathVariable String name, HttpServletRequest request) {
    layouts.delete(name, Conditions.of(request));
  }

  private List<LayoutReader.Part> parts(HttpServletRequest request) throws IOException {
    if (!Uploads.isMultipart(request)) {
      return List.of(new LayoutReader.Part("layout", new MapFile("", uploads.body(request))));
    }
    return uploads.parts(request, List.of("layout", "map", "keepout", "speed")).stream()
        .map(part -> new LayoutReader.Part(part.name(), part.file()))
        .toList();
  }

  private static void export(StoredLayout stored, String format, HttpServletResponse response)
      throws IOException {
    boolean lif = format.equals("lif");
    byte[] file =
        lif
            ? LifWriter.write(stored.layout(), stored.name(), stored.revision(), Instant.now())
            : GeoJsonWriter.write(stored.layout(), stored.name());
    response.setContentType(lif ? MediaType.APPLICATION_JSON_VALUE : "application/geo+json");
    response.setContentLength(file.length);
    response.getOutputStream().write(file);
  }

  private void send(StoredLayout stored, HttpServletResponse response) throws IOException {
    response.setContentType(MediaType.APPLICATION_JSON_VALUE);
    try (JsonGenerator out = json.createGenerator(response.getOutputStream())) {
      out.writeStartObject();
      out.writeStringProperty("name", stored.name());
      out.writeNumberProperty("revision", stored.revision());
      out.writeStringProperty("contentHash", stored.contentHash());
      LayoutJson.writeMembers(stored.layout(), out);
      out.writePOJOProperty("warnings", stored.warnings());
      out.writeEndObject();
    }
  }
}
