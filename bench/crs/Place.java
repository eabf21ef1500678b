import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import transit.api.Point;
import transit.formats.geo.Crs;

/**
 * Transit's side of sweep.py. Each line in is a system, then for each point "x y lon lat", parted
 * by tabs. Each line out is "refused" and why; or else "warned" or "silent", then for each point
 * the longitude and latitude of x and y, and the x and y of lon and lat.
 */
public final class Place {
  private Place() {}

  public static void main(String[] arguments) throws IOException {
    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
        .lines()
        .forEach(line -> System.out.println(answer(line.split("\t"))));
  }

  private static String answer(String[] fields) {
    Crs crs;
    try {
      crs = Crs.named(fields[0]);
    } catch (IllegalArgumentException e) {
      return "refused\t" + e.getMessage();
    }
    StringBuilder answer = new StringBuilder(crs.roughness().isPresent() ? "warned" : "silent");
    for (int i = 1; i < fields.length; i++) {
      String[] numbers = fields[i].split(" ");
      try {
        Point earth = crs.toEarth(point(numbers, 0));
        Point own = crs.fromEarth(point(numbers, 2)).orElseThrow(IllegalArgumentException::new);
        answer.append("\t" + earth.x() + " " + earth.y() + " " + own.x() + " " + own.y());
      } catch (IllegalArgumentException e) {
        answer.append("\toutside");
      }
    }
    return answer.toString();
  }

  private static Point point(String[] numbers, int at) {
    return new Point(Double.parseDouble(numbers[at]), Double.parseDouble(numbers[at + 1]));
  }
}
