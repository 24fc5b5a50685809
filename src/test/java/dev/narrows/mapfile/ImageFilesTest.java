package dev.narrows.mapfile;

import static dev.narrows.mapfile.Uploads.PGM;
import static dev.narrows.mapfile.Uploads.READER;
import static dev.narrows.mapfile.Uploads.bytes;
import static dev.narrows.mapfile.Uploads.codes;
import static dev.narrows.mapfile.Uploads.encode;
import static dev.narrows.mapfile.Uploads.noise;
import static dev.narrows.mapfile.Uploads.picture;
import static dev.narrows.mapfile.Uploads.read;
import static dev.narrows.mapfile.Uploads.refusal;
import static dev.narrows.mapfile.Uploads.resigned;
import static dev.narrows.mapfile.Uploads.scribble;
import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Images that ImageIO wrote must give the cells that the ROS rule gives for their samples. */
class ImageFilesTest {
  private final Random random = new Random(3);

  @ParameterizedTest
  @CsvSource({
    "png, 10", "png, 11", "png, 12", "png, 13", "png, 1", "png, 2", "bmp, 10", "bmp, 12", "bmp, 13",
    "bmp, 1", "bmp, 8", "gif, 13", "pnm, 10", "pnm, 5"
  })
  void everyPixelLayoutGivesTheCellsOfItsSamples(String format, int imageType) {
    for (int width : new int[] {1, 3, 64, 77}) {
      BufferedImage image = noise(imageType, width, 1 + random.nextInt(20), random);
      assertThat(picture(read(encode(image, format, format.equals("png") && width != 64))))
          .isEqualTo(expected(image));
    }
  }

  @Test
  void pngWithAlphaIsReadAtBothDepths() {
    for (int space : new int[] {ColorSpace.CS_GRAY, ColorSpace.CS_sRGB}) {
      for (int depth : new int[] {DataBuffer.TYPE_BYTE, DataBuffer.TYPE_USHORT}) {
        ColorModel model =
            new ComponentColorModel(
                ColorSpace.getInstance(space), true, false, Transparency.TRANSLUCENT, depth);
        BufferedImage image =
            scribble(
                new BufferedImage(model, model.createCompatibleWritableRaster(31, 17), false, null),
                random);
        assertThat(picture(read(encode(image, "png", false)))).isEqualTo(expected(image));
      }
    }
  }

  @Test
  void anyTransparencyInAPaletteIsUnknown() {
    IndexColorModel palette =
        new IndexColorModel(
            2,
            4,
            new int[] {0xFFFFFFFF, 0xFF000000, 0xFEFFFFFF, 0x00000000},
            0,
            true,
            -1,
            DataBuffer.TYPE_BYTE);
    BufferedImage image = new BufferedImage(4, 1, BufferedImage.TYPE_BYTE_BINARY, palette);
    image.getRaster().setPixels(0, 0, 4, 1, new int[] {0, 1, 2, 3});
    assertThat(picture(read(encode(image, "png", false)))).isEqualTo(".#??");
  }

  @Test
  void aTransparentColourKeyIsUnknown() throws IOException {
    assertThat(picture(read(png(2, 1, 0, "\0\u00FE", "\0\u00FE\u00FF")))).isEqualTo("?.");
    assertThat(picture(read(png(2, 1, 2, "\0\0\0\0\0\1", "\0\0\0\1\0\1\0")))).isEqualTo("?#");
  }

  @Test
  void everyPngFilterAgreesWithImageIo() throws IOException {
    for (int channels : new int[] {1, 3}) {
      byte[] lines = new byte[40 * (1 + 30 * channels)];
      random.nextBytes(lines);
      for (int y = 0; y < 40; y++) {
        lines[y * (1 + 30 * channels)] = (byte) (y % 5);
      }
      byte[] file = png(30, 40, channels - 1, "", new String(lines, StandardCharsets.ISO_8859_1));
      assertThat(picture(read(file)))
          .isEqualTo(expected(javax.imageio.ImageIO.read(new ByteArrayInputStream(file))));
    }
  }

  @Test
  void greyJpegKeepsItsShades() {
    BufferedImage image = new BufferedImage(24, 8, BufferedImage.TYPE_BYTE_GRAY);
    for (int i = 0; i < 24 * 8; i++) {
      image.getRaster().setSample(i % 24, i / 24, 0, new int[] {254, 80, 200}[i % 24 / 8]);
    }
    assertThat(picture(read(encode(image, "jpeg", false)))).startsWith("........########????????/");
  }

  @Test
  void everyKindOfPnmGivesTheSameMap() {
    assertThat(
            List.of(
                "P5\n# made by hand\n3 2 # size\n255\n\u00FE\0\u00CD\u00FE\u00FE\0",
                "P5\r\n3 2\r\n255\r\n\u00FE\0\u00CD\u00FE\u00FE\0",
                "P5 3 2 65535 \u00FE\u00FE\0\0\u00CD\u00CD\u00FF\u00FF\u00FF\0\0\u00FF",
                "P2 3 2 15 15 0 8 # row\n 15 15 1",
                "P3 3 2 9 9 9 9 0 9 0 9 9 0 9 9 9 9 9 8 0 0 0"))
        .allSatisfy(file -> assertThat(picture(read(file))).isEqualTo(".#?/..#"));
    assertThat(List.of("P1 3 2 010\n0 0 1", "P4 3 2\n\u0040\u0020"))
        .allSatisfy(file -> assertThat(picture(read(file))).isEqualTo(".#./..#"));
  }

  @Test
  void aFirstPixelThatLooksLikeABlankIsAPixel() {
    assertThat(picture(read("P5 3 1 255\r\n#\u00FF"))).isEqualTo("##.");
  }

  @Test
  void aBareImageWarnsUnlessItHasAResolution() {
    assertThat(codes(read(PGM))).containsExactly("RESOLUTION_ASSUMED");
    LoadedMap scaled = READER.read(List.of(new MapFile("", bytes(PGM))), 0.1);
    assertThat(scaled.warnings()).isEmpty();
    assertThat(scaled.grid().resolution()).isEqualTo(0.1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "bmp", "jpeg", "gif", "pnm"})
  void aTruncatedImageIsRefused(String format) {
    byte[] file = encode(noise(BufferedImage.TYPE_BYTE_GRAY, 60, 60, random), format, false);
    for (int percent : new int[] {40, 70, 97}) {
      assertThat(refusal(() -> read(Arrays.copyOf(file, file.length * percent / 100))).detail())
          .contains("truncated");
    }
  }

  @Test
  void aFlippedBitInAPngIsRefused() {
    byte[] file = encode(noise(BufferedImage.TYPE_BYTE_GRAY, 20, 20, random), "png", false);
    file[100] ^= 4;
    assertThat(refusal(() -> read(file)).detail()).contains("IDAT", "checksum");
  }

  @Test
  void pixelsBeyondTheHeadersSizeAreNoticed() {
    assertThat(refusal(() -> read("P2 2 2 9 1 2 3 4 5 6")).detail()).contains("2 x 2");
    assertThat(codes(read("P5 1 1 255 \u00FF\u00FF"))).contains("TRAILING_BYTES");
  }

  @Test
  void aBombIsRefusedFromItsHeader() throws IOException {
    byte[] bomb = png(60_000, 60_000, 0, "", "\0".repeat(100_000));
    assertThat(refusal(() -> read(bomb)).detail())
        .contains("60000 x 60000", "narrows.limits.max-cells");
    assertThat(refusal(() -> read("P5 99999999999 99999999999 255 ")).code())
        .isEqualTo(FailureCode.LIMIT_EXCEEDED);
  }

  @Test
  void memoryIsAskedForBeforeDecodingAndIsTwoBitsACell() throws IOException {
    Failure full = new Failure(FailureCode.LIMIT_EXCEEDED, "No room.");
    List<Long> asked = new ArrayList<>();
    MapReader reader =
        new MapReader(
            new MapLimits(
                200_000_000,
                1,
                8,
                bytes -> {
                  asked.add(bytes);
                  throw full;
                }));
    MapFile headerOnly = new MapFile("", png(13_500, 8_450, 6, "", ""));
    assertThat(refusal(() -> reader.read(List.of(headerOnly), null))).isSameAs(full);
    assertThat(asked.get(0)).isBetween(28_000_000L, 29_000_000L);
  }

  @Test
  void aProgressiveJpegIsChargedForItsWholePicture() {
    BufferedImage image = new BufferedImage(500, 400, BufferedImage.TYPE_BYTE_GRAY);
    List<Long> charges =
        Stream.of(false, true)
            .map(
                progressive -> {
                  LongAdder asked = new LongAdder();
                  new MapReader(new MapLimits(1_000_000, 1, 8, asked::add))
                      .read(List.of(new MapFile("", encode(image, "jpeg", progressive))), null);
                  return asked.sum();
                })
            .toList();
    assertThat(charges.get(1) - charges.get(0)).isGreaterThanOrEqualTo(2 * 500 * 400);
  }

  /** An 8-bit PNG with the given transparency chunk and filtered lines. */
  private static byte[] png(
      int width, int height, int colourType, String transparency, String lines) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream output = new DeflaterOutputStream(packed)) {
      output.write(bytes(lines));
    }
    ByteBuffer file = ByteBuffer.allocate(packed.size() + 100).put(bytes("\u0089PNG\r\n\u001A\n"));
    file.putInt(13)
        .put(bytes("IHDR"))
        .putInt(width)
        .putInt(height)
        .put(new byte[] {8, (byte) colourType, 0, 0, 0})
        .putInt(0);
    if (!transparency.isEmpty()) {
      file.putInt(transparency.length()).put(bytes("tRNS" + transparency)).putInt(0);
    }
    file.putInt(packed.size())
        .put(bytes("IDAT"))
        .put(packed.toByteArray())
        .putInt(0)
        .putInt(0)
        .put(bytes("IEND"));
    return resigned(file.array());
  }

  private static String expected(BufferedImage image) {
    StringJoiner rows = new StringJoiner("/");
    for (int y = 0; y < image.getHeight(); y++) {
      StringBuilder row = new StringBuilder();
      for (int x = 0; x < image.getWidth(); x++) {
        row.append(expected(image, x, y));
      }
      rows.add(row);
    }
    return rows.toString();
  }

  private static char expected(BufferedImage image, int x, int y) {
    ColorModel model = image.getColorModel();
    double[] samples = image.getRaster().getPixel(x, y, (double[]) null);
    int colours = model.getNumColorComponents();
    double top = (1 << model.getComponentSize(0)) - 1;
    double shade = Arrays.stream(samples).limit(colours).average().orElseThrow() / top;
    if (model instanceof IndexColorModel || image.getType() == BufferedImage.TYPE_USHORT_565_RGB) {
      int rgb = image.getRGB(x, y);
      shade = ((rgb >> 16 & 255) + (rgb >> 8 & 255) + (rgb & 255)) / 765.0;
    } else if (model.hasAlpha() && samples[colours] < top) {
      return '?';
    }
    return 1 - shade >= 0.65 ? '#' : 1 - shade <= 0.196 ? '.' : '?';
  }
}
