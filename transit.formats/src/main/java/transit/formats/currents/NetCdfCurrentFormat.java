package transit.formats.currents;

import org.osgi.service.component.annotations.Component;
import transit.api.Provider;
import transit.api.format.FileFormat;

/** A source of currents: an ocean model's forecast in NetCDF. */
@Component(service = FileFormat.class)
@Provider(
    id = "netcdf-current",
    description = "Reads a current from NetCDF, on axes or on a curvilinear grid",
    extensions = {"nc", "nc4", "nc.gz"})
public final class NetCdfCurrentFormat extends CurrentFormat {
  public NetCdfCurrentFormat() {
    super("netcdf-current");
  }
}
