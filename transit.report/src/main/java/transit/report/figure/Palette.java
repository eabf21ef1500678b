package transit.report.figure;

import java.util.List;
import transit.report.drawing.Pen;
import transit.report.scene.MappedArea;

/**
 * The colours of figures and pages. The field is warm and routes are blue, the contrast that every
 * common kind of colour blindness keeps, and each scale also darkens steadily, for print in grey.
 */
public final class Palette {
  public static final int INK = 0x1c2430;
  public static final int MUTED = 0x5a6472;
  public static final int RULE = 0xe1e5ea;
  public static final int WHITE = 0xffffff;
  public static final int ALARM = 0xa32638;

  /** For the earlier plan of a difference. */
  public static final int EARLIER = 0x00705a;

  /** For the arrows of a current. */
  public static final int CURRENT = 0x1f6173;

  /** For the vessel at one moment. */
  public static final int VESSEL = 0xffd23f;

  /** For holding position. */
  public static final Pen HOLD = Pen.of(0x0a1748, 2.5);

  static final int CURVE = 0xcc4c4c;
  static final int AREA = 0xfcb86f;

  /** The colours of the field's bands, from that of open sea upwards. */
  public static final List<Integer> FIELD =
      List.of(
          0xe4f2fb, 0xfff8e0, 0xfff0c2, 0xfee3a3, 0xfdd087, 0xfcb86f, 0xf79a5a, 0xe9744e, 0xcc4c4c,
          0x9c2c4b);

  /** The edges of the bands. They crowd near 0, since faint tails decide where a route goes. */
  private static final List<Double> LEVELS =
      List.of(0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9);

  /**
   * Keeps a field that is level at an edge, such as a constant 0.1, in one band despite rounding.
   */
  private static final double JUST_UNDER = 1 - 1e-6;

  private static final List<Integer> BLUES = List.of(0x3ab4e8, 0x1477cf, 0x3b35a8, 0x0a1748);

  /** Okabe and Ito's colours for telling series apart. */
  static final List<Integer> SERIES =
      List.of(0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0x333333, 0xf0e442);

  private Palette() {}

  /** Returns the edges of the bands, lowered by powers of ten for a field with a faint peak. */
  public static List<Double> levels(double peak) {
    double factor = peak > 0 ? Math.pow(10, Math.min(0, Math.ceil(Math.log10(peak)))) : 1;
    return LEVELS.stream().map(level -> level * factor * JUST_UNDER).toList();
  }

  /** Returns the pen for one of a scenario's rising speeds, of which the first may be 0. */
  public static Pen speed(int index, List<Double> speeds) {
    int holds = speeds.get(0) == 0 ? 1 : 0;
    return index < holds ? HOLD : speed(index - holds, speeds.size() - holds);
  }

  /** Returns the pen for one of so many rising speeds: the faster, the darker and the wider. */
  public static Pen speed(int index, int count) {
    double part = count > 1 ? (double) index / (count - 1) : 1.0 / 3;
    return Pen.of(blue(part), 2.5 + 1.5 * part);
  }

  /** Returns a blue from light (0) to dark (1). */
  static int blue(double part) {
    double along = part * (BLUES.size() - 1);
    int i = Math.min((int) along, BLUES.size() - 2);
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (BLUES.get(i) >> shift) & 0xff;
      int to = (BLUES.get(i + 1) >> shift) & 0xff;
      mixed |= (int) Math.round(from + (along - i) * (to - from)) << shift;
    }
    return mixed;
  }

  static int series(int index) {
    return SERIES.get(index % SERIES.size());
  }

  /** As on a sea chart: land is buff, shallows are blue, and restrictions are magenta. */
  public static int fill(MappedArea.Kind kind) {
    return switch (kind) {
      case STILL -> 0x77808c;
      case NO_CURRENT -> 0xc3c8cf;
      case OPAQUE -> INK;
      case UNSAFE -> 0xdcdddf;
      case SHALLOW -> 0xa3cdec;
      case GAP, LAND -> 0xcfcd9f;
      case AREA -> 0xdcc8de;
      case OUTSIDE -> 0xf1f2f4;
    };
  }

  /** Two kinds only darken what is under them. */
  public static double opacity(MappedArea.Kind kind) {
    return kind == MappedArea.Kind.OPAQUE || kind == MappedArea.Kind.STILL ? 0.22 : 1;
  }

  public static int outline(MappedArea.Kind kind) {
    return switch (kind) {
      case STILL, NO_CURRENT -> 0x77808c;
      case OPAQUE -> INK;
      case UNSAFE -> 0x9299a1;
      case SHALLOW -> 0x5f9bc8;
      case GAP, LAND -> 0x6b6a45;
      case AREA -> 0x96519c;
      case OUTSIDE -> 0x8a929c;
    };
  }
}
