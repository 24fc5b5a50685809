package dev.narrows.render;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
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

  static byte[] write(BufferedImage backdrop, List<Mark> marks) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    // ImageIO's default stream goes through a temporary file, which a read-only container may lack.
    try (ImageOutputStream output = new MemoryCacheImageOutputStream(file)) {
      ImageIO.write(marks.isEmpty() ? backdrop : paint(backdrop, marks), "png", output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  private static BufferedImage paint(BufferedImage backdrop, List<Mark> marks) {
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
    graphics.dispose();
    return image;
  }
}
