package transit.waypoint.nlp;

import transit.support.numerics.SparsityBuilder;

/**
 * The arguments of a measured function as linear functions of a few of a program's variables, with
 * the chain rule. An expansion is the value, the gradient, and the lower triangle by rows.
 */
final class LinearArguments {
  private static final int MOST_VARIABLES = 5;

  private final double[] base;
  private final int[] variables = new int[MOST_VARIABLES];

  /** Each variable moves two arguments in a row: the first of them, and the two rates. */
  private final int[] firsts = new int[MOST_VARIABLES];

  private final double[] rates = new double[2 * MOST_VARIABLES];
  private int count;

  /** Takes the arguments where every variable is 0. */
  LinearArguments(double... base) {
    this.base = base;
  }

  /** Adds a variable that moves an argument and the next. Variables come in rising order. */
  void add(int variable, int argument, double rate, double nextRate) {
    variables[count] = variable;
    firsts[count] = argument;
    rates[2 * count] = rate;
    rates[2 * count++ + 1] = nextRate;
  }

  /** Adds the variables that move a waypoint, whose x is an argument and whose y is the next. */
  void addMoves(VariableLayout layout, int waypoint, int argument) {
    for (int v = layout.firsts[waypoint]; v < layout.ends[waypoint]; v++) {
      add(v, argument, layout.moveX[v], layout.moveY[v]);
    }
  }

  double[] at(double[] x) {
    double[] arguments = base.clone();
    for (int i = 0; i < count; i++) {
      arguments[firsts[i]] += rates[2 * i] * x[variables[i]];
      arguments[firsts[i] + 1] += rates[2 * i + 1] * x[variables[i]];
    }
    return arguments;
  }

  /** Adds a multiple of the derivative by each variable v to {@code out[offset + v]}. */
  void addGradient(double[] expansion, int at, double weight, double[] out, int offset) {
    for (int i = 0; i < count; i++) {
      int first = at + 1 + firsts[i];
      out[offset + variables[i]] +=
          weight * (rates[2 * i] * expansion[first] + rates[2 * i + 1] * expansion[first + 1]);
    }
  }

  void declareHessian(SparsityBuilder entries) {
    for (int i = 0; i < count; i++) {
      for (int j = 0; j <= i; j++) {
        entries.addRow(variables[i], variables[j], variables[j] + 1);
      }
    }
  }

  /** Writes the entries so declared, from a lower triangle, and returns the next free one. */
  int hessian(double[] triangle, double[] out, int firstEntry) {
    int entry = firstEntry;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = 0;
        for (int k = 0; k < 4; k++) {
          int row = Math.max(firsts[i] + k / 2, firsts[j] + k % 2);
          int column = Math.min(firsts[i] + k / 2, firsts[j] + k % 2);
          sum += rates[2 * i + k / 2] * rates[2 * j + k % 2] * triangle[place(row, column)];
        }
        out[entry++] = sum;
      }
    }
    return entry;
  }

  static int place(int row, int column) {
    return row * (row + 1) / 2 + column;
  }
}
