package transit.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.NodeList;
import transit.api.Comparison;
import transit.api.Difference;
import transit.api.Frontier;
import transit.api.InputException;
import transit.api.ModelSpec;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Scenario;
import transit.engine.Engine;
import transit.report.figure.Palette;

class FigureTest {
  private static final Engine CONE = SamplePlans.engine(SamplePlans.CONE);

  static List<Object> documents() {
    Scenario square = SamplePlans.square().build();
    Plan none = Plan.builder(square, Plan.Status.INFEASIBLE).message(SamplePlans.AWKWARD).build();
    Scenario still =
        SamplePlans.between(new Point(5, 5), new Point(5, 5))
            .geographic(true)
            .name("\0\ud800")
            .build();
    return List.of(
        SamplePlans.full(),
        SamplePlans.pacific(),
        SamplePlans.frontier(),
        SamplePlans.comparison(),
        SamplePlans.nautical(SamplePlans.pacific()),
        SamplePlans.difference(),
        Difference.builder(none, SamplePlans.full()).build(),
        Difference.builder(SamplePlans.full(), none).build(),
        none,
        Plan.builder(still, Plan.Status.FOUND).build(),
        SamplePlans.plan(SamplePlans.square().sensors(List.of()).build()).build(),
        SamplePlans.plan(
                SamplePlans.square()
                    .models(Map.of("m", ModelSpec.builder("radar").build()))
                    .build())
            .build(),
        Frontier.builder(List.of(none)).build(),
        Frontier.builder(List.of(none, SamplePlans.full())).build(),
        Comparison.builder("", List.of(new Comparison.Panel("", "", List.of(), List.of())))
            .build());
  }

  @Test
  void aFrontierOverLegsIsDrawnAgainstThem() throws Exception {
    List<Plan> plans =
        SamplePlans.frontier().plans().stream()
            .map(
                plan ->
                    plan.toBuilder()
                        .scenario(SamplePlans.square().maxLegs(plan.legs().size()).build())
                        .build())
            .toList();
    List<String> texts = texts(Frontier.builder(plans).build(), CONE);
    assertTrue(
        texts.containsAll(List.of("Leg limit (legs)", "Limit of 2 legs", "Limit of 4 legs")),
        texts.toString());
  }

  @Test
  void aSceneThatChangesIsShownAtTwoMomentsWithAllItsMarks() throws Exception {
    List<String> texts = texts(new SampleWatch(true).plan(), SampleWatch.ENGINE);
    assertTrue(
        texts.containsAll(
            List.of(
                "Hold 1:00:00",
                "Holding position",
                "Sensor's track",
                "Sensor, asleep",
                "Closest approach",
                "Opaque",
                "Current, up to 2 km/h (1.08 kn)")),
        texts.toString());
    assertEquals(
        2,
        texts.stream().filter(text -> text.matches("\\([ab]\\) At .*, nearest .*")).count(),
        texts.toString());
    assertFalse(texts.toString().contains("as they are now"), texts.toString());
  }

  @Test
  void aFrontierOverDeparturesNamesTheBestAndMarksThoseWithNoRoute() throws Exception {
    IntFunction<Scenario> after = hours -> SamplePlans.square().delay(hours).build();
    List<Plan> plans =
        List.of(
            SamplePlans.plan(after.apply(0), new Point(20, 30)).build(),
            Plan.builder(after.apply(2), Plan.Status.INFEASIBLE).build(),
            SamplePlans.plan(after.apply(4)).build(),
            SamplePlans.plan(after.apply(6), new Point(20, 8)).build());
    List<String> texts = texts(Frontier.builder(plans).build(), CONE);
    assertTrue(
        texts.containsAll(
            List.of(
                "Best of these: 2, which leaves after 4 h, for an exposure of 0.25 h.",
                "Delay (h)",
                "No route")),
        texts.toString());
  }

  private static List<String> texts(Object document, Engine engine) throws Exception {
    byte[] svg = SamplePlans.write(new SvgFormat(engine, engine), document);
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg))
            .getElementsByTagName("text");
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  private static BufferedImage png(Object document) throws IOException {
    try {
      return ImageIO.read(
          new ByteArrayInputStream(SamplePlans.write(new PngFormat(CONE, CONE), document)));
    } catch (InputException e) {
      assumeTrue(!e.getMessage().contains("no fonts"), "needs fonts");
      throw e;
    }
  }

  @ParameterizedTest
  @MethodSource("documents")
  void everyKindOfDocumentIsDrawnTheSameInAnyLocale(Object document) throws Exception {
    SvgFormat format = new SvgFormat(CONE, CONE);
    assertTrue(format.writes(document.getClass()));
    assertFalse(texts(document, CONE).isEmpty());
    String svg = new String(SamplePlans.write(format, document), UTF_8);
    assertFalse(svg.replaceAll("base64,[^\"]*", "").matches("(?s).*(NaN|Infinity).*"));
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertEquals(svg, new String(SamplePlans.write(format, document), UTF_8));
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void aPlanHasItsScaleLegendUnitsAndNames() throws Exception {
    List<String> texts = texts(SamplePlans.full(), CONE);
    List<String> wanted =
        List.of(
            SamplePlans.AWKWARD,
            "10 km",
            "x (km)",
            "Time (h)",
            "Route at 16 km/h",
            "(a) Field at 8 km/h",
            "Network route",
            "Other ways tried",
            "No-go area",
            "Probability of detection");
    assertTrue(texts.containsAll(wanted), texts.toString());
    assertTrue(texts.stream().anyMatch(text -> text.contains("more than 2.0")), texts.toString());
  }

  @Test
  void theGraticuleRunsThroughTheAntimeridian() throws Exception {
    List<String> texts = texts(SamplePlans.pacific(), CONE);
    assertTrue(texts.stream().anyMatch(text -> text.matches("179°.*E")), texts.toString());
    assertTrue(texts.stream().anyMatch(text -> text.matches("180°(00′)?")), texts.toString());
    assertTrue(texts.stream().anyMatch(text -> text.matches("179°.*W")), texts.toString());
  }

  @Test
  void aSensorTooSmallToSeeGetsACloseUp() throws Exception {
    List<String> texts =
        texts(
            SamplePlans.plan(SamplePlans.square().build()).build(),
            SamplePlans.engine(SamplePlans.shortRange(0.1)));
    assertTrue(texts.containsAll(List.of("(b) Passing S1", "100 m", "20.2")), texts.toString());
  }

  @Test
  void waypointsAreNumberedAsTheLegsThatEndThere() throws Exception {
    List<String> texts = texts(SamplePlans.zigzag(), CONE);
    assertTrue(texts.containsAll(List.of("Waypoint", "7", "9", "11")), texts.toString());
    assertFalse(texts.contains("13"), "the goal has its own name");
  }

  @Test
  void theFirstMapIsAtTheSpeedThatCarriesMostExposure() throws Exception {
    List<String> texts = texts(SamplePlans.exposedWhenFast(), CONE);
    assertTrue(
        texts.containsAll(List.of("(a) Field at 16 km/h", "(b) Field at 8 km/h")),
        texts.toString());
  }

  @Test
  void aFigureAnswersInTheUnitsThatWereTyped() throws Exception {
    // 40 km at 8 km/h.
    Plan plane = SamplePlans.nautical(SamplePlans.plan(SamplePlans.square().build()).build());
    List<String> texts = texts(plane, CONE);
    List<String> wanted =
        List.of(
            "Exposure 15 min · 300 min of 60000 min allowed · 21.6 nmi · 1 leg",
            "x (nmi)",
            "5 nmi",
            "Time (min)",
            "250",
            "Speed (kn)",
            "Route at 4.32 kn");
    assertTrue(texts.containsAll(wanted), texts.toString());
    List<String> earth = texts(SamplePlans.nautical(SamplePlans.pacific()), CONE);
    assertTrue(earth.contains("10 nmi"), earth.toString());
    assertFalse((texts.toString() + earth).contains("km"));
  }

  @Test
  void aDifferenceHasBothRoutesTheirFiguresAndTheChanges() throws Exception {
    List<String> texts = texts(SamplePlans.difference(), CONE);
    List<String> wanted =
        List.of("Route before", "0.5 h", "0.75 h", "+50.0%", SamplePlans.AWKWARD + ": from 1 to 2");
    assertTrue(texts.containsAll(wanted), texts.toString());
    BufferedImage image = png(SamplePlans.difference());
    int[] maps =
        image.getRGB(0, 0, image.getWidth(), image.getHeight() / 2, null, 0, image.getWidth());
    assertTrue(Arrays.stream(maps).anyMatch(pixel -> (pixel & 0xffffff) == Palette.EARLIER));
  }

  @Test
  void aComparisonWritesEveryValue() throws Exception {
    List<String> texts = texts(SamplePlans.comparison(), CONE);
    assertTrue(texts.containsAll(List.of("1.5", "−2", "–", "1e-12", "3")), texts.toString());
  }

  @Test
  void aPngShowsEveryBandAndBothSpeeds() throws IOException {
    BufferedImage image = png(SamplePlans.full());
    // The upper half holds the maps, and none of the legend.
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight() / 2, null, 0, image.getWidth());
    List<Integer> colours =
        Arrays.stream(pixels).map(pixel -> pixel & 0xffffff).distinct().boxed().toList();
    assertTrue(colours.containsAll(Palette.FIELD));
    assertTrue(
        colours.containsAll(List.of(Palette.speed(0, 2).colour(), Palette.speed(1, 2).colour())));
    assertEquals(image.getWidth(), png(SamplePlans.comparison()).getWidth());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutFontsAPngIsRefusedClearlyAndAnSvgIsNot(@TempDir Path folder) throws Exception {
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Djava.awt.headless=true",
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            WithoutFonts.class.getName());
    java.environment().put("FONTCONFIG_FILE", noFonts.toString());
    String output =
        new String(java.redirectErrorStream(true).start().getInputStream().readAllBytes(), UTF_8);
    assertTrue(output.contains("svg written") && output.contains("finds no fonts"), output);
  }

  /** Runs in a process of its own, since a JVM looks for its fonts once. */
  static final class WithoutFonts {
    public static void main(String[] arguments) {
      Engine engine = SamplePlans.engine(SamplePlans.CONE);
      SamplePlans.write(new SvgFormat(engine, engine), SamplePlans.full());
      System.out.println("svg written");
      System.out.println(
          assertThrows(
                  InputException.class,
                  () -> SamplePlans.write(new PngFormat(engine, engine), SamplePlans.full()))
              .getMessage());
    }
  }
}
