package dev.narrows.layoutfile;

import dev.narrows.geometry.Point;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Projects WGS 84 longitudes and latitudes to metres east and north, by Krueger's series. It is
 * good to a millimetre within 3,000 km of the central meridian.
 *
 * @param origin its longitude and latitude, in degrees
 * @param scale on the central meridian
 * @param falseOrigin the coordinates that the origin gets
 */
record TransverseMercator(Point origin, double scale, Point falseOrigin) {
  private static final Pattern UTM = Pattern.compile("(?i)EPSG:32([67])(0[1-9]|[1-5]\\d|60)");

  /** The ellipsoid's third flattening. */
  private static final double N = 1 / (2 * 298.257223563 - 1);

  private static final double ECCENTRICITY = 2 * Math.sqrt(N) / (1 + N);
  private static final double METERS_A_RADIAN = 6378137 / (1 + N) * (1 + N * N / 4);
  private static final double[] SERIES = {
    N / 2 - 2 * N * N / 3 + 5 * N * N * N / 16,
    13 * N * N / 48 - 3 * N * N * N / 5,
    61 * N * N * N / 240
  };

  /** Singapore's SVY21 or a UTM zone, by its EPSG code; null for any other. */
  static @Nullable TransverseMercator named(String code) {
    Matcher utm = UTM.matcher(code);
    if (utm.matches()) {
      return new TransverseMercator(
          new Point(6 * Integer.parseInt(utm.group(2)) - 183, 0),
          0.9996,
          new Point(5e5, utm.group(1).equals("7") ? 1e7 : 0));
    }
    return code.equalsIgnoreCase("EPSG:3414")
        ? new TransverseMercator(
            new Point(103 + 50 / 60.0, 1 + 22 / 60.0), 1, new Point(28001.642, 38744.572))
        : null;
  }

  /** A place given as longitude and latitude. */
  Point project(SiteField place) {
    Point degrees = place.point();
    double east = Math.IEEEremainder(degrees.x() - origin.x(), 360);
    if (Math.abs(degrees.x()) > 180 || Math.abs(degrees.y()) > 89 || Math.abs(east) > 25) {
      throw place.invalid("is not a longitude and a latitude near the building's projection");
    }
    Point at = unitPlane(east, degrees.y());
    return new Point(
        falseOrigin.x() + scale * METERS_A_RADIAN * at.x(),
        falseOrigin.y() + scale * METERS_A_RADIAN * (at.y() - unitPlane(0, origin.y()).y()));
  }

  private static Point unitPlane(double degreesEast, double latitude) {
    double sin = StrictMath.sin(Math.toRadians(latitude));
    double tan = StrictMath.sinh(atanh(sin) - ECCENTRICITY * atanh(ECCENTRICITY * sin));
    double east = Math.toRadians(degreesEast);
    double xi = StrictMath.atan2(tan, StrictMath.cos(east));
    double eta = atanh(StrictMath.sin(east) / Math.sqrt(1 + tan * tan));
    double x = eta;
    double y = xi;
    for (int j = 1; j <= SERIES.length; j++) {
      x += SERIES[j - 1] * StrictMath.cos(2 * j * xi) * StrictMath.sinh(2 * j * eta);
      y += SERIES[j - 1] * StrictMath.sin(2 * j * xi) * StrictMath.cosh(2 * j * eta);
    }
    return new Point(x, y);
  }

  private static double atanh(double x) {
    return StrictMath.log((1 + x) / (1 - x)) / 2;
  }
}
