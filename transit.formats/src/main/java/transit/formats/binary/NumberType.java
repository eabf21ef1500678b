package transit.formats.binary;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** The ways in which binary files store a number. */
public enum NumberType {
  INT8(1),
  INT16(2),
  INT32(4),
  INT64(8),
  UINT8(1),
  UINT16(2),
  UINT32(4),
  UINT64(8),
  FLOAT16(2),
  FLOAT32(4),
  FLOAT64(8);

  private final int bytes;

  NumberType(int bytes) {
    this.bytes = bytes;
  }

  /** Returns the integer type of a width, if there is one. */
  public static Optional<NumberType> integer(int bits, boolean signed) {
    return named((signed ? "INT" : "UINT") + bits);
  }

  /** Returns the IEEE 754 type of a width, if there is one. */
  public static Optional<NumberType> floating(int bits) {
    return named("FLOAT" + bits);
  }

  private static Optional<NumberType> named(String name) {
    return Arrays.stream(values()).filter(type -> type.name().equals(name)).findFirst();
  }

  public int bytes() {
    return bytes;
  }

  public boolean isFloating() {
    return this == FLOAT16 || this == FLOAT32 || this == FLOAT64;
  }

  /** Returns the number at a byte of a buffer, in the buffer's byte order. */
  public double get(ByteBuffer buffer, int at) {
    return switch (this) {
      case INT8 -> buffer.get(at);
      case INT16 -> buffer.getShort(at);
      case INT32 -> buffer.getInt(at);
      case INT64 -> (double) buffer.getLong(at);
      case UINT8 -> Byte.toUnsignedInt(buffer.get(at));
      case UINT16 -> Short.toUnsignedInt(buffer.getShort(at));
      case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt(at));
      case UINT64 -> (double) buffer.getLong(at) + (buffer.getLong(at) < 0 ? 0x1p64 : 0);
      case FLOAT16 -> half(buffer.getShort(at));
      case FLOAT32 -> buffer.getFloat(at);
      case FLOAT64 -> buffer.getDouble(at);
    };
  }

  /** IEEE 754 binary16: a sign, five bits of exponent and ten of fraction. */
  private static double half(short bits) {
    int exponent = (bits >> 10) & 0x1F;
    double fraction = (bits & 0x3FF) / 1024.0;
    if (exponent == 0x1F) {
      return Double.NaN;
    }
    double size =
        exponent == 0 ? Math.scalb(fraction, -14) : Math.scalb(1 + fraction, exponent - 15);
    return bits < 0 ? -size : size;
  }
}
