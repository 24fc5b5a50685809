package dev.narrows.bench.drill;

import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.testing.TestMaps;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A square hall of 5 m bays, each with a random rack. The corners of the bays are always free. */
record Hall(int bays, long seed) {
  static final double RESOLUTION = 0.05;
  private static final int BAY = 100;
  private static final byte FREE = (byte) 254;

  /** The hall as a binary PGM. */
  byte[] image() {
    int side = bays * BAY;
    byte[] header = "P5 %d %d 255\n".formatted(side, side).getBytes(StandardCharsets.US_ASCII);
    byte[] image = Arrays.copyOf(header, header.length + side * side);
    Arrays.fill(image, header.length, image.length, FREE);
    SplittableRandom random = new SplittableRandom(seed);
    for (int bay = 0; bay < bays * bays; bay++) {
      int left = bay % bays * BAY + random.nextInt(20, 40);
      int right = bay % bays * BAY + random.nextInt(60, 80);
      int bottom = bay / bays * BAY + random.nextInt(60, 80);
      for (int row = bay / bays * BAY + random.nextInt(20, 40); row < bottom; row++) {
        Arrays.fill(
            image, header.length + row * side + left, header.length + row * side + right, (byte) 0);
      }
    }
    return image;
  }

  /** The id that the service must give the hall. */
  String id() {
    int side = bays * BAY;
    byte[] image = image();
    OccupancyGrid.Builder cells = new OccupancyGrid.Builder(side, side);
    for (int i = 0; i < side * side; i++) {
      if (image[image.length - side * side + i] != FREE) {
        cells.set(i % side, side - 1 - i / side, Cell.OCCUPIED);
      }
    }
    return cells.build(RESOLUTION, TestMaps.ORIGIN).id();
  }

  /** How many corners lie inside the hall. Each is at least 1 m from any rack. */
  int corners() {
    return (bays - 1) * (bays - 1);
  }

  /** The JSON members {@code start} and {@code goal} between two corners. */
  String ends(int from, int to) {
    return "\"start\": " + corner(from) + ", \"goal\": " + corner(to);
  }

  /** A plan request across the whole hall, with further JSON members or none. */
  String crossing(String map, double radius, String... members) {
    return "{\"mapId\": \"%s\", \"robot\": {\"radius\": %s}, %s%s}"
        .formatted(
            map,
            radius,
            ends(0, corners() - 1),
            Stream.of(members).map(member -> ", " + member).collect(Collectors.joining()));
  }

  private String corner(int index) {
    return "{\"x\": %d, \"y\": %d}"
        .formatted(5 + index % (bays - 1) * 5, 5 + index / (bays - 1) * 5);
  }
}
