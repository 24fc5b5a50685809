package dev.narrows.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints figures over a backdrop with Java2D. */
final class PngWriter {
  private PngWriter() {}

  static byte[] write(BufferedImage backdrop, List<Mark> marks, List<Label> labels) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    // ImageIO's default stream goes through a temporary file, which a read-only container may lack.
    try (ImageOutputStream output = new MemoryCacheImageOutputStream(file)) {
      ImageIO.write(
          marks.isEmpty() && labels.isEmpty() ? backdrop : paint(backdrop, marks, labels),
          "png",
          output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  private static BufferedImage paint(BufferedImage backdrop, List<Mark> marks, List<Label> labels) {
    BufferedImage image =
        new BufferedImage(backdrop.getWidth(), backdrop.getHeight(), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.drawImage(backdrop, 0, 0, null);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    for (Mark mark : marks) {
      Ink ink = mark.ink();
      if (ink.fill() != null) {
        graphics.setColor(ink.fill());
        graphics.fill(mark.outline());
      }
      if (ink.stroke() != null) {
        graphics.setColor(ink.stroke());
        graphics.setStroke(
            new BasicStroke((float) ink.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(mark.outline());
      }
    }
    if (!labels.isEmpty() && Lettering.AVAILABLE) {
      labels.forEach(label -> Lettering.paint(graphics, label));
    }
    graphics.dispose();
    return image;
  }

  /** Loaded with the first label, since finding the system's fonts takes a while. */
  private static final class Lettering {
    /** On a system without fonts a PNG has no names, which is better than no picture. */
    static final boolean AVAILABLE = hasFonts();

    private static boolean hasFonts() {
      try {
        return !outline("a").getBounds2D().isEmpty();
      } catch (RuntimeException | LinkageError | InternalError e) {
        System.getLogger(PngWriter.class.getName())
            .log(System.Logger.Level.WARNING, "PNG pictures have no text: install fontconfig.", e);
        return false;
      }
    }

    private static java.awt.Shape outline(String text) {
      return new Font(Font.SANS_SERIF, Font.PLAIN, Label.FONT_PIXELS)
          .createGlyphVector(new FontRenderContext(null, true, true), text)
          .getOutline();
    }

    static void paint(Graphics2D graphics, Label label) {
      java.awt.Shape letters = outline(label.text());
      java.awt.Shape placed =
          AffineTransform.getTranslateInstance(
                  label.x() - letters.getBounds2D().getCenterX(), label.y())
              .createTransformedShape(letters);
      graphics.setColor(Color.WHITE);
      graphics.setStroke(new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      graphics.draw(placed);
      graphics.setColor(Ink.DARK);
      graphics.fill(placed);
    }
  }
}
