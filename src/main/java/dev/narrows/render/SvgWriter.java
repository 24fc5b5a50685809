package dev.narrows.render;

import java.awt.Color;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** Writes figures as SVG paths over an embedded PNG of the backdrop. */
final class SvgWriter {
  /** The command and the number of coordinates of each kind of {@link PathIterator} segment. */
  private static final String COMMANDS = "MLQCZ";

  private static final int[] COORDINATES = {2, 2, 4, 6, 0};

  private SvgWriter() {}

  static String write(String title, BufferedImage backdrop, List<Mark> marks, List<Label> labels) {
    String size = "width=\"" + backdrop.getWidth() + "\" height=\"" + backdrop.getHeight() + "\"";
    StringBuilder svg =
        new StringBuilder(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\""
                + " ");
    svg.append(size)
        .append(" viewBox=\"0 0 ")
        .append(backdrop.getWidth())
        .append(' ')
        .append(backdrop.getHeight());
    svg.append("\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>")
        .append(StringEscapeUtils.escapeXml10(title))
        .append("</title>\n");
    svg.append("<image ")
        .append(size)
        .append(" style=\"image-rendering:pixelated\" xlink:href=\"data:image/png;base64,");
    svg.append(Base64.getEncoder().encodeToString(PngWriter.write(backdrop, List.of(), List.of())))
        .append("\"/>\n");
    for (Mark mark : marks) {
      Ink ink = mark.ink();
      svg.append("<path class=\"").append(ink.name()).append('"');
      paint(svg, "fill", ink.fill());
      paint(svg, "stroke", ink.stroke());
      svg.append(" stroke-width=\"").append(rounded(ink.width())).append('"');
      outline(svg, mark.outline().getPathIterator(null));
      svg.append("/>\n");
    }
    labels.forEach(label -> text(svg, label));
    return svg.append("</svg>\n").toString();
  }

  private static void text(StringBuilder svg, Label label) {
    svg.append("<text x=\"")
        .append(rounded(label.x()))
        .append("\" y=\"")
        .append(rounded(label.y()));
    svg.append("\" font-family=\"sans-serif\" font-size=\"").append(Label.FONT_PIXELS).append('"');
    paint(svg, "fill", Ink.DARK);
    paint(svg, "stroke", Color.WHITE);
    svg.append(" stroke-width=\"3\" paint-order=\"stroke\" text-anchor=\"middle\">")
        .append(StringEscapeUtils.escapeXml10(label.text()))
        .append("</text>\n");
  }

  private static void paint(StringBuilder svg, String attribute, @Nullable Color colour) {
    svg.append(' ')
        .append(attribute)
        .append("=\"")
        .append(
            colour == null
                ? "none"
                : "#" + HexFormat.of().toHexDigits(colour.getRGB()).substring(2))
        .append('"');
    if (colour != null && colour.getAlpha() < 255) {
      svg.append(' ')
          .append(attribute)
          .append("-opacity=\"")
          .append(rounded(colour.getAlpha() / 255.0))
          .append('"');
    }
  }

  private static void outline(StringBuilder svg, PathIterator path) {
    svg.append(
        path.getWindingRule() == PathIterator.WIND_EVEN_ODD
            ? " fill-rule=\"evenodd\" d=\""
            : " d=\"");
    double[] coordinates = new double[6];
    for (; !path.isDone(); path.next()) {
      int kind = path.currentSegment(coordinates);
      svg.append(COMMANDS.charAt(kind));
      for (int i = 0; i < COORDINATES[kind]; i++) {
        svg.append(i == 0 ? "" : " ").append(rounded(coordinates[i]));
      }
    }
    svg.append('"');
  }

  private static double rounded(double value) {
    return Math.rint(value * 100) / 100;
  }
}
