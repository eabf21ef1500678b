package transit.formats.currents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import transit.api.Point;
import transit.api.Region;
import transit.api.format.FileFormat;
import transit.testkit.CurrentConformance;

class CsvCurrentFormatTest extends CurrentConformance {
  @Override
  protected FileFormat provider() {
    return new CsvCurrentFormat();
  }

  /** An uneven grid across the antimeridian, with an island. */
  @Override
  protected Path sampleFile(Path folder) throws IOException {
    StringBuilder table = new StringBuilder("lon,lat,time,east,north\n");
    Random random = new Random(15);
    for (int node = 0; node < 75; node++) {
      String place = List.of(177, 178, -180, -179, -176).get(node % 5) + "," + node / 5 % 5;
      String east = node == 12 ? "" : String.valueOf(random.nextInt(-5, 5));
      table.append(place + "," + node / 25 + "," + east + "," + random.nextInt(-5, 5) + "\n");
    }
    return Files.writeString(folder.resolve("sample.csv"), table);
  }

  @Override
  protected Region window() {
    return new Region(new Point(-184, -0.5), new Point(-175, 4.5));
  }
}
