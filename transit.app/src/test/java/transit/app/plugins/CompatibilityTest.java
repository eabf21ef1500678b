package transit.app.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.Plan;
import transit.app.Launcher;
import transit.app.Transit;

/**
 * Holds the exported packages to those of the last release. bnd's differ misses a changed type
 * argument, an added checked exception and an abstract method added after a default one, so an
 * unchanged plugin is compiled and run too.
 */
class CompatibilityTest {
  private static final Path RELEASED = Launcher.ROOT.resolve("cnf/baseline");

  @ParameterizedTest
  @ValueSource(strings = {"lib/transit.api.jar", "sdk/transit.testkit.jar"})
  void everyExportedPackageHasTheVersionThatItsChangesCallFor(String jar) throws Exception {
    Path built = Launcher.HOME.resolve(jar);
    try (Jar older = new Jar(RELEASED.resolve(built.getFileName()).toFile());
        Jar newer = new Jar(built.toFile())) {
      assertEquals(List.of(), mismatches(newer, older), "see Compatibility in docs/plugins.md");
    }
  }

  @Test
  void aRemovedTypeIsCaught() throws Exception {
    try (Jar older = new Jar(SamplePlugin.API.toFile());
        Jar newer = new Jar(SamplePlugin.API.toFile())) {
      newer.remove("transit/api/detection/Slope.class");
      String found = String.join("\n", mismatches(newer, older));
      assertTrue(
          found.contains("transit.api.detection needs version 2.0.0") && found.contains("Slope"),
          found);
    }
  }

  @Test
  void anAddedTypeNeedsANewMinorVersion() throws Exception {
    try (Jar older = new Jar(SamplePlugin.API.toFile());
        Jar newer = new Jar(SamplePlugin.API.toFile())) {
      older.remove("transit/api/detection/Slope.class");
      String found = String.join("\n", mismatches(newer, older));
      assertTrue(found.contains("transit.api.detection needs version 1."), found);
    }
  }

  /** The narrow range is what bnd gave a plugin that implemented a provider type. */
  @ParameterizedTest
  @ValueSource(strings = {"[1.0,2)", "[1.0,1.1)"})
  void aPluginOfTheFirstReleaseCompilesAndRunsUnchanged(String range, @TempDir Path folder)
      throws Exception {
    String imports = "transit.api.refine;version=1.0, transit.api.*;version=\"" + range + "\", *";
    Files.write(
        folder.resolve("sample.jar"),
        new SamplePlugin(folder).jar("1.0.0", "Import-Package", imports));
    try (Transit transit = Transit.start(folder)) {
      Plan plan = SamplePlugin.plan(transit.planner(), "", Context.quiet());
      assertEquals(SamplePlugin.REFINED, plan.exposure(), 1e-12, plan.message());
      assertEquals(
          SamplePlugin.UNREFINED, SamplePlugin.stage(plan, "cspp").exposure().orElseThrow(), 1e-12);
      assertEquals(0, plan.lowerBound().orElseThrow());
      transit.write(plan, folder.resolve("plan.sample"));
      assertEquals("8.0 14.0 3 [m]", Files.readString(folder.resolve("plan.sample")));
    }
  }

  private static List<String> mismatches(Jar newer, Jar older) throws Exception {
    List<String> lines = new ArrayList<>();
    try (Processor reporter = new Processor()) {
      for (Baseline.Info info :
          new Baseline(reporter, new DiffPluginImpl()).baseline(newer, older, null)) {
        if (info.packageDiff.getDelta() == Delta.REMOVED) {
          lines.add(info.packageName + " is no longer exported");
        } else if (info.mismatch) {
          lines.add(info.packageName + " needs version " + info.suggestedVersion);
          describe(info.packageDiff, lines);
        }
      }
    }
    return lines;
  }

  private static void describe(Diff diff, List<String> lines) {
    for (Diff child : diff.getChildren()) {
      if (child.getDelta() == Delta.ADDED || child.getDelta() == Delta.REMOVED) {
        lines.add(child.getDelta() + " " + child.getName() + " in " + diff.getName());
      } else {
        describe(child, lines);
      }
    }
  }
}
