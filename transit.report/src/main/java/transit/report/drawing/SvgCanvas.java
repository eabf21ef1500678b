package transit.report.drawing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import transit.report.scene.Lines;
import transit.support.text.Decimals;

/** Writes a drawing as SVG 1.1, with its text as text. */
public final class SvgCanvas implements Canvas {
  private final StringBuilder svg = new StringBuilder();
  private int clips;

  private SvgCanvas() {}

  /** Returns the {@code svg} element of a drawing. */
  public static String of(Drawing drawing) {
    SvgCanvas canvas = new SvgCanvas();
    String width = number(drawing.width());
    String height = number(Math.ceil(drawing.height()));
    canvas.open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "xmlns:xlink",
        "http://www.w3.org/1999/xlink",
        "role",
        "img",
        "width",
        width,
        "height",
        height,
        "viewBox",
        "0 0 " + width + " " + height,
        "font-family",
        "Helvetica, Arial, sans-serif",
        "stroke-linecap",
        "round",
        "stroke-linejoin",
        "round");
    canvas.svg.append(">\n<title>").append(Markup.escape(drawing.title())).append("</title>\n");
    canvas.empty("rect", "width", width, "height", height, "fill", "#ffffff");
    drawing.drawOn(canvas);
    return canvas.svg.append("</svg>\n").toString();
  }

  @Override
  public void fill(List<Coordinate[]> rings, int colour, double opacity) {
    if (!rings.isEmpty()) {
      empty(
          "path",
          "d",
          path(rings),
          "fill",
          Markup.colour(colour),
          "fill-opacity",
          unlessOne(opacity));
    }
  }

  @Override
  public void stroke(List<Coordinate[]> lines, Pen pen) {
    if (!lines.isEmpty()) {
      empty(
          "path",
          "d",
          path(lines),
          "fill",
          "none",
          "stroke",
          Markup.colour(pen.colour()),
          "stroke-width",
          number(pen.width()),
          "stroke-opacity",
          unlessOne(pen.opacity()),
          "stroke-dasharray",
          pen.dash() > 0 ? number(pen.dash()) + " " + number(pen.gap()) : "");
    }
  }

  @Override
  public void text(String text, double x, double y, Lettering lettering) {
    // A second copy behind, since paint-order is lost on the way into many PDF files.
    if (lettering.halo()) {
      open(
          "g",
          "stroke",
          "#ffffff",
          "stroke-width",
          number(Lettering.HALO_WIDTH),
          "aria-hidden",
          "true");
      svg.append('>');
      letters(text, x, y, lettering);
      svg.append("</g>");
    }
    letters(text, x, y, lettering);
  }

  private void letters(String text, double x, double y, Lettering lettering) {
    open(
        "text",
        "x",
        number(x),
        "y",
        number(y),
        "font-size",
        number(lettering.size()),
        "fill",
        Markup.colour(lettering.colour()),
        "font-weight",
        lettering.bold() ? "bold" : "",
        "text-anchor",
        lettering.anchor() == 0 ? "" : lettering.anchor() == 1 ? "end" : "middle",
        "transform",
        lettering.upwards() ? "rotate(-90 " + number(x) + " " + number(y) + ")" : "");
    svg.append('>').append(Markup.escape(text)).append("</text>\n");
  }

  @Override
  public void image(BufferedImage image, Envelope box) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      PngCanvas.encode(image, png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    empty(
        "image",
        "x",
        number(box.getMinX()),
        "y",
        number(box.getMinY()),
        "width",
        number(box.getWidth()),
        "height",
        number(box.getHeight()),
        "preserveAspectRatio",
        "none",
        "xlink:href",
        "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()));
  }

  @Override
  public void clipped(Envelope box, Runnable drawing) {
    String id = "clip" + ++clips;
    svg.append("<clipPath id=\"").append(id).append("\">");
    empty("path", "d", path(Collections.singletonList(Lines.ring(box))));
    svg.append("</clipPath><g clip-path=\"url(#").append(id).append(")\">\n");
    drawing.run();
    svg.append("</g>\n");
  }

  @Override
  public void shifted(double x, double y, Runnable drawing) {
    open("g", "transform", "translate(" + number(x) + " " + number(y) + ")");
    svg.append(">\n");
    drawing.run();
    svg.append("</g>\n");
  }

  private void empty(String element, String... attributes) {
    open(element, attributes);
    svg.append("/>\n");
  }

  /** Begins a tag with names and values given by turns, less those whose value is empty. */
  private void open(String element, String... attributes) {
    svg.append('<').append(element);
    for (int i = 0; i < attributes.length; i += 2) {
      if (!attributes[i + 1].isEmpty()) {
        svg.append(' ').append(attributes[i]).append("=\"").append(attributes[i + 1]).append('"');
      }
    }
  }

  private static String path(List<Coordinate[]> lines) {
    StringBuilder path = new StringBuilder();
    for (Coordinate[] line : lines) {
      for (int i = 0; i < line.length; i++) {
        path.append(i == 0 ? 'M' : 'L')
            .append(number(line[i].x))
            .append(' ')
            .append(number(line[i].y));
      }
    }
    return path.toString();
  }

  private static String unlessOne(double opacity) {
    return opacity == 1 ? "" : number(opacity);
  }

  private static String number(double value) {
    return Decimals.rounded(value, 2);
  }
}
