package transit.bound.proof;

import java.util.Arrays;
import transit.api.Context;

/**
 * The steps of a mesh. The rim of an open edge is those open edges of its block's cells that do not
 * touch it, and a step leads to the edge from each of them. Steps are numbered in the order of
 * their targets. Immutable.
 */
public final class Rims {
  /** A source begins within this many quarters of the target's length, along either axis. */
  private static final int REACH = 16;

  /** A source is from twice to a quarter as long as its target. */
  private static final int SIZES = 4;

  /** Where cells are of one size, a rim has this many edges. */
  private static final int USUAL_RIM = 10;

  private final Mesh mesh;
  private final Link[] links;
  private final int[] firsts;
  private int[] sources;
  private short[] kinds;

  /** Takes the links found on earlier meshes of the grid, and adds to them. */
  Rims(Mesh mesh, Link[] links, Context context) {
    this.mesh = mesh;
    this.links = links;
    firsts = new int[mesh.edges() + 1];
    sources = new int[USUAL_RIM * mesh.edges()];
    kinds = new short[sources.length];
    int[] block = new int[Mesh.LARGEST_BLOCK];
    for (int edge = 0; edge < mesh.edges(); edge++) {
      Stopped.check(context, edge);
      firsts[edge + 1] = mesh.isOpen(edge) ? addRim(edge, block) : firsts[edge];
    }
  }

  /** Returns room for a link of every kind. */
  static Link[] noLinks() {
    return new Link[2 * 2 * SIZES * 2 * REACH * 2 * REACH];
  }

  /** Returns the first step to an edge. Its last is just before the next edge's first. */
  public int first(int target) {
    return firsts[target];
  }

  public int source(int step) {
    return sources[step];
  }

  /** Returns a number for how a step's source lies to its target. */
  public short kind(int step) {
    return kinds[step];
  }

  Link link(int kind) {
    return links[kind];
  }

  private int addRim(int target, int[] block) {
    int step = firsts[target];
    if (step + Mesh.LARGEST_BLOCK * Mesh.MOST_SIDES > sources.length) {
      sources = Arrays.copyOf(sources, step + step / 4 + Mesh.LARGEST_BLOCK * Mesh.MOST_SIDES);
      kinds = Arrays.copyOf(kinds, sources.length);
    }
    int from = target >> 1;
    int to = mesh.end(target);
    for (int i = mesh.block(target, block) - 1; i >= 0; i--) {
      for (int side = mesh.sides(block[i]) - 1; side >= 0; side--) {
        int source = mesh.side(block[i], side);
        int first = source >> 1;
        int last = mesh.end(source);
        if (first != from && first != to && last != from && last != to) {
          sources[step] = source;
          kinds[step++] = kindOf(source, target);
        }
      }
    }
    return step;
  }

  private short kindOf(int source, int target) {
    int level = mesh.edgeLevel(target);
    int quarterBits = CellGrid.TICK_BITS - level - 2;
    int east = (mesh.ticks(source >> 1, 0) - mesh.ticks(target >> 1, 0)) >> quarterBits;
    int north = (mesh.ticks(source >> 1, 1) - mesh.ticks(target >> 1, 1)) >> quarterBits;
    int halvings = mesh.edgeLevel(source) - level + 1;
    int edges = (2 * (target & 1) + (source & 1)) * SIZES + halvings;
    int kind = (edges * 2 * REACH + east + REACH) * 2 * REACH + north + REACH;
    if (links[kind] == null) {
      links[kind] =
          new Link(
              mesh.grid(), target & 1, source & 1, east / 4.0, north / 4.0, 2.0 / (1 << halvings));
    }
    return (short) kind;
  }
}
