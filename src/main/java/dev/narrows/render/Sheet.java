package dev.narrows.render;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** One or more pictures in one file, each under the one before. */
@API(status = API.Status.INTERNAL)
public final class Sheet {
  private static final int GAP_PIXELS = 12;

  private final BufferedImage backdrop;
  private final List<Mark> marks = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  public Sheet(List<Picture> pictures) {
    backdrop = pictures.size() == 1 ? pictures.get(0).backdrop() : stacked(pictures);
    int top = 0;
    for (Picture picture : pictures) {
      AffineTransform down = AffineTransform.getTranslateInstance(0, top);
      for (Mark mark : picture.marks()) {
        marks.add(
            top == 0 ? mark : new Mark(down.createTransformedShape(mark.outline()), mark.ink()));
      }
      for (Label label : picture.labels()) {
        labels.add(new Label(label.x(), label.y() + top, label.text()));
      }
      top += picture.backdrop().getHeight() + GAP_PIXELS;
    }
  }

  public byte[] png() {
    return PngWriter.write(backdrop, marks, labels);
  }

  public String svg(String title) {
    return SvgWriter.write(title, backdrop, marks, labels);
  }

  /** Backdrops share one palette, whose first colour is white. */
  private static BufferedImage stacked(List<Picture> pictures) {
    List<BufferedImage> images = pictures.stream().map(Picture::backdrop).toList();
    BufferedImage all =
        new BufferedImage(
            images.stream().mapToInt(BufferedImage::getWidth).max().orElseThrow(),
            images.stream().mapToInt(image -> image.getHeight() + GAP_PIXELS).sum() - GAP_PIXELS,
            BufferedImage.TYPE_BYTE_INDEXED,
            (IndexColorModel) images.get(0).getColorModel());
    int top = 0;
    for (BufferedImage image : images) {
      all.getRaster().setDataElements(0, top, image.getRaster());
      top += image.getHeight() + GAP_PIXELS;
    }
    return all;
  }
}
