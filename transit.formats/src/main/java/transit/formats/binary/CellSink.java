package transit.formats.binary;

/**
 * Takes the values of a part of an array, in any order. A cell that was never stored is skipped.
 */
public interface CellSink {
  /** Takes a value as it is stored, by its index in the part; the last dimension runs fastest. */
  void accept(int index, double stored);
}
