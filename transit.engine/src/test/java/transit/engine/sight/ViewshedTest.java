package transit.engine.sight;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import transit.api.Point;
import transit.engine.surface.Box;
import transit.support.geometry.Segment;

/** Holds viewsheds among random islands, which may overlap, to Java2D's crossing of segments. */
class ViewshedTest {
  private final Random random = new Random(7);
  private final List<Path2D> islands = new ArrayList<>();
  private double[] edges = {};

  @Test
  void theHiddenStretchesOfASegmentAreThoseBehindAnEdge() {
    int hiddenPoints = 0;
    for (int layout = 0; layout < 60; layout++) {
      Viewshed viewshed = scatterIslands();
      for (int segment = 0; segment < 30; segment++) {
        Point from = anywhere();
        Point to = anywhere();
        double[] hidden = viewshed.hidden(from, to, 0);
        for (int i = 0; i < 20; i++) {
          double share = random.nextDouble();
          boolean expected = isBlocked(Segment.between(from, to, share));
          assertEquals(expected, -Arrays.binarySearch(hidden, share) % 2 == 0);
          hiddenPoints += expected ? 1 : 0;
        }
      }
    }
    assertTrue(hiddenPoints > 5000);
  }

  @Test
  void inTheWaterTheSearchSeesTheSameAndABoxSeenWholeHoldsNoShadow() {
    int wholeBoxes = 0;
    for (int layout = 0; layout < 60; layout++) {
      Viewshed viewshed = scatterIslands();
      for (int trial = 0; trial < 100; trial++) {
        Point corner = anywhere();
        double side = 3 * Math.pow(random.nextDouble(), 2);
        boolean whole =
            viewshed.seesWhole(
                new Box(corner.x(), corner.y(), corner.x() + side, corner.y() + side));
        wholeBoxes += whole ? 1 : 0;
        for (int i = 0; i < 12; i++) {
          Point at =
              new Point(
                  corner.x() + side * random.nextDouble(), corner.y() + side * random.nextDouble());
          if (islands.stream().noneMatch(island -> island.contains(at.x(), at.y()))) {
            assertEquals(!isBlocked(at), viewshed.sees(at.x(), at.y()));
            assertFalse(whole && isBlocked(at));
          }
        }
      }
    }
    assertTrue(wholeBoxes > 1000);
  }

  @Test
  void aRayThatGrazesACornerIsClearAndOneThroughACornerIsNot() {
    Viewshed square = new Viewshed(ring(2, 0, 3, 0, 3, 1, 2, 1), List.of(), 10);
    assertArrayEquals(new double[0], square.hidden(new Point(1, 0), new Point(9, 0), 0));
    Viewshed diamond = new Viewshed(ring(2, 0, 3, -1, 4, 0, 3, 1), List.of(), 10);
    assertArrayEquals(new double[] {0, 1}, diamond.hidden(new Point(5, 0), new Point(9, 0), 0));
  }

  @Test
  void aRampFallsFromOneOnTheEdgeWithTheDerivativesThatItGives() {
    ShadowEdges behind =
        new Viewshed(new double[0], List.of(new Point(1, 0.2), new Point(-1, 0.2)), 10)
            .shadowEdges();
    double[] terms = new double[ShadowEdges.TERMS];
    assertTrue(behind.ramp(5, 1 - 1e-9, 0.5, terms));
    assertEquals(1, terms[0], 1e-12);
    assertFalse(behind.ramp(5, 0.4, 0.5, terms));
    double step = 1e-6;
    double[] east = new double[terms.length];
    double[] north = new double[terms.length];
    for (Point at : List.of(new Point(5, 0.8), new Point(0.01, -0.3), new Point(-0.2, -0.1))) {
      assertTrue(behind.ramp(at.x(), at.y(), 0.5, terms));
      behind.ramp(at.x() + step, at.y(), 0.5, east);
      behind.ramp(at.x(), at.y() + step, 0.5, north);
      double[] differences = {
        terms[0],
        (east[0] - terms[0]) / step,
        (north[0] - terms[0]) / step,
        (east[1] - terms[1]) / step,
        (north[1] - terms[1]) / step,
        (north[2] - terms[2]) / step
      };
      assertArrayEquals(differences, terms, 1e-3);
    }
  }

  private Viewshed scatterIslands() {
    islands.clear();
    DoubleStream.Builder all = DoubleStream.builder();
    for (int island = 0; island < 8; island++) {
      Point centre = anywhere();
      double[] corners = new double[2 * (3 + random.nextInt(12))];
      Path2D outline = new Path2D.Double();
      for (int i = 0; i < corners.length; i += 2) {
        double radius = 0.5 + 3 * random.nextDouble();
        corners[i] = centre.x() + radius * Math.cos(2 * Math.PI * i / corners.length);
        corners[i + 1] = centre.y() + radius * Math.sin(2 * Math.PI * i / corners.length);
        if (i == 0) {
          outline.moveTo(corners[0], corners[1]);
        }
        outline.lineTo(corners[i], corners[i + 1]);
      }
      islands.add(outline);
      Arrays.stream(ring(corners)).forEach(all);
    }
    edges = all.build().toArray();
    return new Viewshed(edges, List.of(), 30);
  }

  private boolean isBlocked(Point point) {
    for (int at = 0; at < edges.length; at += 4) {
      Line2D edge = new Line2D.Double(edges[at], edges[at + 1], edges[at + 2], edges[at + 3]);
      if (edge.relativeCCW(0, 0) > 0 && edge.intersectsLine(0, 0, point.x(), point.y())) {
        return true;
      }
    }
    return false;
  }

  private Point anywhere() {
    return new Point(20 * random.nextDouble() - 10, 20 * random.nextDouble() - 10);
  }

  private static double[] ring(double... corners) {
    double[] ring = new double[2 * corners.length];
    Arrays.setAll(ring, i -> corners[(i / 4 * 2 + i % 4) % corners.length]);
    return ring;
  }
}
