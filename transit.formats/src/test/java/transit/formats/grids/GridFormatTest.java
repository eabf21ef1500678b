package transit.formats.grids;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import transit.api.format.FileFormat;
import transit.formats.Workbench;
import transit.testkit.FormatConformance;

class GridFormatTest extends FormatConformance {
  @Override
  protected FileFormat provider() {
    return new GridFormat();
  }

  @Override
  protected List<Path> sampleFiles(Path folder) throws IOException {
    List<Path> files = new ArrayList<>(super.sampleFiles(folder));
    files.add(
        Workbench.ROOT.resolve("transit.formats/src/test/resources/compatibility/1.0/depth.tif"));
    return files;
  }
}
