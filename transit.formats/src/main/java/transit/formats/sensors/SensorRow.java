package transit.formats.sensors;

import java.util.List;
import transit.api.Point;

/** A row of a file of sensors, and the position or positions that it gives. */
record SensorRow(int row, List<Point> positions) {}
