package transit.formats.currents;

import java.nio.file.Path;
import transit.api.Point;
import transit.api.Region;
import transit.api.format.FileFormat;
import transit.formats.Programs;
import transit.testkit.CurrentConformance;

class NetCdfCurrentFormatTest extends CurrentConformance {
  @Override
  protected FileFormat provider() {
    return new NetCdfCurrentFormat();
  }

  @Override
  protected Path sampleFile(Path folder) {
    Programs.assume("command -v ncgen");
    return NetCdfCurrentTest.write(folder, "nc3", NetCdfCurrentTest.FORECAST);
  }

  @Override
  protected Region window() {
    return new Region(new Point(178.5, 49.8), new Point(181.5, 51.2));
  }
}
