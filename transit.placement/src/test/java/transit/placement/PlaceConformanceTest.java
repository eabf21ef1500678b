package transit.placement;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import transit.api.command.ConsoleCommand;
import transit.testkit.CommandConformance;

class PlaceConformanceTest extends CommandConformance {
  @TempDir private Path folder;

  @Override
  protected ConsoleCommand provider() {
    return new PlaceCommand();
  }

  @Override
  protected List<Object> arguments() {
    Owner files = new Owner(folder).with("s.json", Scenarios.channel(10, Scenarios.CONE, ""));
    return List.of(files.scenario("s.json"), "--add", "1", "--no-bound");
  }

  @Override
  protected List<Object> services() {
    return Owner.SERVICES;
  }
}
