package dev.narrows.mapfile;

import static dev.narrows.mapfile.Uploads.bytes;
import static dev.narrows.mapfile.Uploads.picture;
import static dev.narrows.mapfile.Uploads.read;
import static dev.narrows.mapfile.Uploads.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TiffFilesTest {
  static byte[] tiff(BufferedImage image, String compression) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionType(compression);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream output = new MemoryCacheImageOutputStream(file)) {
      writer.setOutput(output);
      writer.write(null, new IIOImage(image, null, null), settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_BYTE_GRAY,
        BufferedImage.TYPE_USHORT_GRAY,
        BufferedImage.TYPE_BYTE_BINARY,
        BufferedImage.TYPE_BYTE_INDEXED,
        BufferedImage.TYPE_3BYTE_BGR,
        BufferedImage.TYPE_4BYTE_ABGR
      })
  void aTiffIsTheSameMapAsItsPng(int type) {
    BufferedImage image = Uploads.noise(type, 37, 21, new Random(type));
    for (String compression : List.of("LZW", "Deflate", "PackBits")) {
      assertThat(picture(read(tiff(image, compression))))
          .as(compression)
          .isEqualTo(picture(read(Uploads.encode(image, "png", false))));
    }
  }

  /** Three grey pixels, 0, 50 and 255, with one more tag. */
  private static byte[] written(int tag, int value) {
    Map<Integer, Integer> tags =
        new TreeMap<>(Map.of(256, 3, 257, 1, 258, 8, 259, 1, 262, 1, 273, 8, 278, 1, 279, 3));
    tags.put(tag, value);
    ByteBuffer file = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
    file.put(bytes("II*\0"))
        .putInt(12)
        .put(new byte[] {0, 50, -1, 0})
        .putShort((short) tags.size());
    tags.forEach(
        (key, number) ->
            file.putShort(key.shortValue()).putShort((short) 3).putInt(1).putInt(number));
    return file.array();
  }

  @Test
  void zeroMayBeBlackOrWhite() {
    assertThat(picture(read(written(262, 1)))).isEqualTo("##.");
    assertThat(picture(read(written(262, 0)))).isEqualTo(".?#");
  }

  @Test
  void aPaletteWidenedWithZerosKeepsItsShades() {
    byte[] greys = {(byte) 205, (byte) 206, 90, 89};
    BufferedImage image =
        new BufferedImage(
            4, 1, BufferedImage.TYPE_BYTE_BINARY, new IndexColorModel(2, 4, greys, greys, greys));
    image.getRaster().setPixels(0, 0, 4, 1, new int[] {0, 1, 2, 3});
    String file = new String(tiff(image, "PackBits"), StandardCharsets.ISO_8859_1);
    String widened = file.replace("\u00CE\u00CE", "\u00CE\0").replace("ZZ", "Z\0");
    assertThat(widened).isNotEqualTo(file);
    assertThat(picture(read(widened))).isEqualTo("?.?#");
  }

  @ParameterizedTest
  @CsvSource({"274, 3, turned", "339, 2, unsigned", "259, 7, compression", "279, 999, truncated"})
  void whatWouldBeMisreadIsRefused(int tag, int value, String cause) {
    assertThat(refusal(() -> read(written(tag, value))).detail()).contains(cause);
  }
}
