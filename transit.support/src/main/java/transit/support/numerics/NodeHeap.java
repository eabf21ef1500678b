package transit.support.numerics;

/** A four-way min-heap of nodes whose keys can be lowered. Not thread-safe. */
public final class NodeHeap {
  private final int[] nodes;
  private final double[] keys;
  private final int[] places;
  private int size;

  public NodeHeap(int capacity) {
    nodes = new int[capacity];
    keys = new double[capacity];
    places = new int[capacity];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  /** Adds a node that is not in the heap. */
  public void add(int node, double key) {
    rise(size++, node, key);
  }

  /** Lowers the key of a node that is in the heap. */
  public void lower(int node, double key) {
    rise(places[node], node, key);
  }

  /** Removes and returns the node of least key. */
  public int poll() {
    int least = nodes[0];
    size--;
    sink(nodes[size], keys[size]);
    return least;
  }

  private void rise(int from, int node, double key) {
    int place = from;
    while (place > 0) {
      int parent = (place - 1) >> 2;
      if (keys[parent] <= key) {
        break;
      }
      put(place, nodes[parent], keys[parent]);
      place = parent;
    }
    put(place, node, key);
  }

  private void sink(int node, double key) {
    int place = 0;
    for (int first = 1; first < size; first = 4 * place + 1) {
      int least = first;
      double leastKey = keys[first];
      for (int child = first + 1; child < Math.min(first + 4, size); child++) {
        if (keys[child] < leastKey) {
          least = child;
          leastKey = keys[child];
        }
      }
      if (leastKey >= key) {
        break;
      }
      put(place, nodes[least], leastKey);
      place = least;
    }
    put(place, node, key);
  }

  private void put(int place, int node, double key) {
    nodes[place] = node;
    keys[place] = key;
    places[node] = place;
  }
}
