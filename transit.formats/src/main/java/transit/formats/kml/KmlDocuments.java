package transit.formats.kml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import transit.api.Context;
import transit.api.InputException;
import transit.api.format.FeatureTable;
import transit.formats.table.FirstRows;
import transit.formats.text.Utf8Text;
import transit.formats.xml.Xml;
import transit.support.text.Figures;
import transit.support.text.Suggestions;

/**
 * Gathers the placemarks of a file's documents as they stream by. A layer is a folder, a document,
 * or a member of a KMZ archive, with all that it holds.
 */
final class KmlDocuments {
  private static final Set<String> CONTAINERS = Set.of("kml", "Document", "Folder");

  private static final Pattern SPACES = Pattern.compile("\\s+");

  /** More than an archive has layers. */
  private static final int MOST_LINKS = 1000;

  /** A link, and the member of the archive that it would name. */
  private record Link(String target, InputException refusal) {}

  private final Path file;
  private final Context context;
  private final Optional<String> layer;
  private final Set<String> layers = new LinkedHashSet<>();
  private final List<Link> links = new ArrayList<>();
  private final Placemarks placemarks;
  private int overlays;

  KmlDocuments(Path file, Context context) {
    this.file = file;
    this.context = context;
    layer = context.setting("layer").map(String::strip);
    placemarks = new Placemarks(file, FirstRows.wanted(context));
  }

  /** Reads a document, which is a member of an archive unless that name is empty. */
  void read(Path path, String member, Utf8Text text) {
    if (!member.isEmpty()) {
      layers.add(member);
    }
    Xml top = Xml.parse(path, text.stripped(), element -> take(element, member), placemarks::isCut);
    if (!CONTAINERS.contains(top.name()) && !top.name().equals("Placemark")) {
      throw top.error("is not KML, which begins with <kml>");
    }
  }

  /** Returns what was read from these members of an archive, or from a plain file. */
  FeatureTable features(List<String> members) {
    if (layer.isPresent() && layers.stream().noneMatch(layer.get()::equalsIgnoreCase)) {
      throw new InputException(
          file.toString(), "", Suggestions.unknown("layer", layer.get(), layers));
    }
    // GDAL puts each layer in a member of its own, with a link to it. Those have been read anyway.
    Set<String> unlinked = new LinkedHashSet<>(members);
    Set<String> read = layer.isPresent() ? Set.of() : Set.copyOf(members);
    for (Link link : links) {
      if (!read.contains(link.target())) {
        throw link.refusal();
      }
      unlinked.remove(link.target());
    }
    if (layer.isEmpty() && unlinked.size() > 1) {
      throw new InputException(
          file.toString(),
          "",
          "holds several documents; choose one with \"layer\": "
              + Suggestions.list(unlinked.stream().map(Suggestions::quote).toList()));
    }
    if (overlays > 0) {
      context.warn("left out " + Figures.count(overlays, "picture") + " (GroundOverlay)");
    }
    return placemarks;
  }

  /** Takes an element that has ended, and returns whether its parent still needs it. */
  private boolean take(Xml element, String member) {
    if (!element.parent().map(parent -> CONTAINERS.contains(parent.name())).orElse(true)) {
      return true;
    }
    switch (element.name()) {
      case "name" -> {
        layers.add(SPACES.matcher(element.text()).replaceAll(" "));
        return true;
      }
      case "Placemark", "NetworkLink", "NetworkLinkControl", "GroundOverlay" -> {
        List<String> folders = folders(element);
        if (layer.isEmpty()
            || member.equalsIgnoreCase(layer.get())
            || folders.stream().anyMatch(layer.get()::equalsIgnoreCase)) {
          takeFeature(element, member, folders.isEmpty() ? "" : folders.get(0));
        }
        return false;
      }
      default -> {
        return false;
      }
    }
  }

  private void takeFeature(Xml element, String member, String folder) {
    if (element.name().equals("Placemark")) {
      placemarks.add(element, member, folder);
    } else if (element.name().equals("GroundOverlay")) {
      overlays++;
    } else if (element.name().equals("NetworkLink") || element.first("Update").isPresent()) {
      String target =
          element.text("Link", "href")
              + element.text("Url", "href")
              + element.text("Update", "targetHref");
      InputException refusal =
          element.error(
              "a network link is never followed; save what "
                  + Suggestions.quote(target)
                  + " holds and name that file, or leave the link out with \"layer\"");
      if (member.isEmpty() || links.size() > MOST_LINKS) {
        throw refusal;
      }
      links.add(new Link(target, refusal));
    }
  }

  /** The names of the folders and documents round an element, from the innermost. */
  private static List<String> folders(Xml element) {
    List<String> names = new ArrayList<>();
    for (Optional<Xml> above = element.parent(); above.isPresent(); above = above.get().parent()) {
      String name = above.get().text("name");
      if (!name.isEmpty()) {
        names.add(SPACES.matcher(name).replaceAll(" "));
      }
    }
    return names;
  }
}
