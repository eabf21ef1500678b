package transit.solvers.sqp;

import java.util.Arrays;
import transit.support.numerics.Vectors;

/**
 * The factors of Goldfarb and Idnani (1983): with the normals of the active constraints as the
 * columns of N, Jᵀ·N is an upper triangle R over zeros. The first columns of J then span the moves
 * that change those constraints, and the rest the moves that keep them.
 */
final class ActiveFactors {
  /** A part this much smaller than its vector is rounding, and not worth a reflection. */
  private static final double ROUNDING = 1e-15;

  private final double[][] basis;
  private final double[][] triangle;
  private int size;

  /** Works in place on the columns of J. */
  ActiveFactors(double[][] basis) {
    this.basis = basis;
    triangle = new double[basis.length][];
  }

  /** The number of active constraints. */
  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  /** Returns Jᵀ·vector. */
  double[] image(double[] vector) {
    double[] image = new double[basis.length];
    for (int j = 0; j < image.length; j++) {
      image[j] = Vectors.dot(basis[j], vector);
    }
    return image;
  }

  /** Returns the image of a multiple of a unit vector, which takes no arithmetic. */
  double[] imageOfAxis(int axis, double sign) {
    double[] image = new double[basis.length];
    for (int j = 0; j < image.length; j++) {
      image[j] = sign * basis[j][axis];
    }
    return image;
  }

  /** Returns the squared length of the part of an image that no active normal accounts for. */
  double freeSquare(double[] image) {
    return squareFrom(size, image);
  }

  /** Adds to {@code sum} a multiple of the move that the free part of an image stands for. */
  void addFreeMove(double[] sum, double factor, double[] image) {
    for (int j = size; j < basis.length; j++) {
      Vectors.add(sum, factor * image[j], basis[j]);
    }
  }

  /** Adds to {@code sum} the first columns of J, weighted. */
  void addActiveMove(double[] sum, double[] weights) {
    for (int j = 0; j < size; j++) {
      if (weights[j] != 0) {
        Vectors.add(sum, weights[j], basis[j]);
      }
    }
  }

  /** Returns R⁻¹ times the first elements of a vector. */
  double[] solve(double[] vector) {
    double[] solution = Arrays.copyOf(vector, size);
    for (int j = size - 1; j >= 0; j--) {
      double[] column = triangle[j];
      double value = solution[j] / column[j];
      solution[j] = value;
      for (int i = 0; i < j; i++) {
        solution[i] -= value * column[i];
      }
    }
    return solution;
  }

  /** Returns R⁻ᵀ·vector. */
  double[] solveTransposed(double[] vector) {
    double[] solution = new double[size];
    for (int j = 0; j < size; j++) {
      solution[j] = (vector[j] - Vectors.dot(solution, triangle[j])) / triangle[j][j];
    }
    return solution;
  }

  /**
   * Makes a constraint active, and keeps its image. One Householder reflection gathers the free
   * part into one element. A bound that was active in the last QP is already in that form, since
   * the BFGS update leaves its row of J alone, and so costs next to nothing.
   */
  void append(double[] image) {
    double head = image[size];
    double tailSquare = squareFrom(size + 1, image);
    if (tailSquare > ROUNDING * ROUNDING * head * head) {
      double length = Math.copySign(Math.sqrt(head * head + tailSquare), head);
      image[size] += length;
      double[] move = new double[basis.length];
      addFreeMove(move, 1 / (length * image[size]), image);
      for (int j = size; j < basis.length; j++) {
        Vectors.add(basis[j], -image[j], move);
      }
      image[size] = -length;
    }
    Arrays.fill(image, size + 1, image.length, 0);
    triangle[size++] = image;
  }

  /** Clears what rounding left in the free columns along an axis whose bound is active. */
  void pin(int axis) {
    for (int j = size; j < basis.length; j++) {
      basis[j][axis] = 0;
    }
  }

  /** Makes a constraint inactive. Givens rotations restore the triangle. */
  void remove(int position) {
    size--;
    System.arraycopy(triangle, position + 1, triangle, position, size - position);
    for (int j = position; j < size; j++) {
      double top = triangle[j][j];
      double bottom = triangle[j][j + 1];
      double length = Math.sqrt(top * top + bottom * bottom);
      double cos = top / length;
      double sin = bottom / length;
      for (int later = j; later < size; later++) {
        double[] column = triangle[later];
        double upper = column[j];
        column[j] = cos * upper + sin * column[j + 1];
        column[j + 1] = cos * column[j + 1] - sin * upper;
      }
      triangle[j][j + 1] = 0;
      rotate(basis[j], basis[j + 1], cos, sin);
    }
  }

  private static void rotate(double[] first, double[] second, double cos, double sin) {
    for (int i = 0; i < first.length; i++) {
      double a = first[i];
      double b = second[i];
      first[i] = cos * a + sin * b;
      second[i] = cos * b - sin * a;
    }
  }

  private static double squareFrom(int first, double[] vector) {
    double sum = 0;
    for (int j = first; j < vector.length; j++) {
      sum += vector[j] * vector[j];
    }
    return sum;
  }
}
