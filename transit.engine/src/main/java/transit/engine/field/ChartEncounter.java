package transit.engine.field;

import transit.api.Point;
import transit.api.Sensor;
import transit.api.detection.Encounter;
import transit.engine.chart.Chart;

/** An encounter at a point of the chart, whose position is found only if a model asks for it. */
record ChartEncounter(
    Sensor sensor,
    Chart chart,
    double x,
    double y,
    double rangeKm,
    double bearing,
    double aspect,
    double speed)
    implements Encounter {
  @Override
  public Point vesselPosition() {
    return chart.toPosition(x, y);
  }
}
