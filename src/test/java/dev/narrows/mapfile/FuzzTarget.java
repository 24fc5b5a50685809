package dev.narrows.mapfile;

import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A family of parsers, with valid files to start from. Used by the seeded tests and by Jazzer. */
public enum FuzzTarget {
  PNM,
  PNG,
  /** ROS yaml, MovingAI and text pictures, in any encoding. */
  TEXT,
  JSON,
  /** Messages as ROS tools print them. */
  ECHO,
  TIFF,
  /** Our use of ImageIO, for BMP, JPEG and GIF. */
  IMAGE_IO;

  private static final MapReader READER =
      new MapReader(
          new MapLimits(
              1 << 16,
              50,
              8,
              bytes -> {
                if (bytes < 0) {
                  throw new AssertionError("A size overflowed: " + bytes);
                }
                if (bytes > 64 << 20) {
                  throw new Failure(FailureCode.LIMIT_EXCEEDED, "No room in the heap.");
                }
              }));

  public List<byte[]> seeds() {
    Random random = new Random(1);
    return switch (this) {
      case PNM ->
          texts(
              Uploads.PGM,
              "P5 # c\n2 2 255\n\0\u00CD\u00FE\u00FF",
              "P5 1 2 1000\r\n\0\1\3\u00E8",
              "P1 3 1 010",
              "P4 9 1 ab",
              "P3 1 1 9 1 2 3",
              "P6 1 1 255 abc");
      case PNG ->
          IntStream.of(
                  BufferedImage.TYPE_BYTE_GRAY,
                  BufferedImage.TYPE_USHORT_GRAY,
                  BufferedImage.TYPE_BYTE_BINARY,
                  BufferedImage.TYPE_BYTE_INDEXED,
                  BufferedImage.TYPE_INT_RGB,
                  BufferedImage.TYPE_INT_ARGB)
              .mapToObj(
                  type -> Uploads.encode(Uploads.noise(type, 5, 4, random), "png", type % 2 == 0))
              .toList();
      case TEXT ->
          texts(
              Uploads.YAML,
              "image: \"a\" # b\n"
                  + "mode: raw\n"
                  + "resolution: 0,05\n"
                  + "origin:\n"
                  + "- &a 1e1\n"
                  + "- *a\n"
                  + "- -nan\n"
                  + "x: {y: [1]}\n",
              "resolution: 0,1\norigin: [1,5, 2,5, 0,0]\nnegate: true",
              "type octile\nheight 2\nwidth 3\nmap\n.@T\nGSW\n",
              "..#\r\n?.#\r\n",
              "\u00FF\u00FE.\0#\0\n\0");
      case JSON ->
          Stream.of(
                  "{'rows':['..#','.?.'],'resolution':0.5,'origin':{'x':1,'y':2,'theta':3}}",
                  "{'image':'UDIgMSAxIDkgOQ==','yaml':'resolution: 1\\norigin: [0, 0, 0]'}",
                  "{'msg':{'info':{'width':2,'height':1,'resolution':0.1,'origin':{'position':{'x':1},'orientation':{'z':1,'w':0}}},'data':[-1,100]}}",
                  "{'map':{'info':{'width':3,'height':1,'resolution':1},'data':[100,99,5]},'costmap':true}",
                  "{'size':{'x':4,'y':3},'resolution':0.5,'obstacles':[{'type':'circle','x':1,'y':2,'radius':0.3},{'type':'polygon','points':[{'x':0,'y':0},{'x':9,'y':1},{'x':1,'y':2}]}]}")
              .map(text -> Uploads.bytes(text.replace('\'', '"')))
              .toList();
      case ECHO ->
          texts(
              RosMessagesTest.ECHO,
              "{metadata: {size_x: 2, size_y: 1, resolution: 1}, data: [254, 253]}");
      case TIFF ->
          Stream.of("LZW", "Deflate", "PackBits")
              .flatMap(
                  compression ->
                      Stream.of(
                              BufferedImage.TYPE_BYTE_GRAY,
                              BufferedImage.TYPE_BYTE_BINARY,
                              BufferedImage.TYPE_BYTE_INDEXED,
                              BufferedImage.TYPE_4BYTE_ABGR)
                          .map(
                              type ->
                                  TiffFilesTest.tiff(
                                      Uploads.noise(type, 5, 4, random), compression)))
              .toList();
      case IMAGE_IO ->
          Stream.of("bmp", "jpeg", "gif")
              .flatMap(
                  format ->
                      Stream.of(BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_3BYTE_BGR)
                          .map(
                              type ->
                                  Uploads.encode(Uploads.noise(type, 5, 4, random), format, false)))
              .toList();
    };
  }

  private static List<byte[]> texts(String... files) {
    return Arrays.stream(files).map(Uploads::bytes).toList();
  }

  /** Reads any bytes. True for a map and false for a clean refusal; anything else is thrown. */
  public boolean accepts(byte[] input) {
    MapFile file = new MapFile("", this == PNG ? Uploads.resigned(input) : input);
    return reads(List.of(file))
        || (this == TEXT && reads(List.of(file, new MapFile("", Uploads.bytes(Uploads.PGM)))));
  }

  private static boolean reads(List<MapFile> files) {
    try {
      OccupancyGrid map = READER.read(files, null).grid();
      if (map.count(Cell.FREE) < 0 || (long) map.width() * map.height() > 1 << 16) {
        throw new AssertionError("The map has cells in two states, or passed the limit.");
      }
      return true;
    } catch (Failure refusal) {
      boolean known =
          refusal.code() == FailureCode.INVALID_MAP
              || (refusal.code() == FailureCode.INVALID_REQUEST
                  && refusal.detail().contains("has no field"))
              || refusal.code() == FailureCode.LIMIT_EXCEEDED;
      if (!known || refusal.detail().length() < 10 || refusal.detail().length() > 1000) {
        throw new AssertionError("Not a clean refusal: " + refusal.code() + " " + refusal.detail());
      }
      return false;
    }
  }
}
