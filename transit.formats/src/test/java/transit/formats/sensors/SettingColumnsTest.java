package transit.formats.sensors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertNoted;
import static transit.formats.Workbench.assertRefused;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.formats.Workbench;

class SettingColumnsTest {
  @TempDir Path folder;

  private Scenario list(String name, String text, String keys) {
    Workbench bench = new Workbench(folder);
    bench.write("data/a.csv", "");
    bench.write("data/" + name, text.replace("/n", "\n"));
    return bench.scenario(
        """
        {`format`: `transit-scenario/1`, `region`: {`min`: [0, 0], `max`: [9, 9]}, `start`: [0, 0], `goal`: [9, 9],
         `speeds`: [8, 14], `timeLimit`: 2,
         `models`: {`power`: {`type`: `inverse-power`, `range`: {`8`: `200 m`, `14`: 0.4}, `exponent`: 2},
                    `curve`: {`type`: `table`, `range`: [0, 1], `probability`: [1, 0]},
                    `camera`: {`type`: `raster`, `file`: `all.tif`, `fieldOfView`: 60},
                    `sonar`: {`type`: `sonar-equation`, `mode`: `passive`, `noiseLevel`: 60, `transmissionLoss`: {`file`: `tl.csv`}}},
        """
            + "`sensors`: [{`file`: `data/"
            + name
            + "`, "
            + keys
            + "}]}");
  }

  private Scenario list(String text, String keys) {
    return list("list.csv", text, keys);
  }

  private static String settings(Scenario scenario) {
    return scenario.sensors().stream().map(Sensor::settings).toList().toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y,Range,exponent/n1,1,0.3,/n2,2,500 m,3|`model`: `power`|[{range=0.3}, {exponent=3.0, range=500 m}]",
        "x;y;range (m);max_range/n1;1;250,5;1,5 km|`model`: `power`|[{maxRange=1.5 km, range=250.5 m}]",
        "x,y,fieldOfVie,overLand/n1,1,90,yes|`model`: `curve`|[{fieldOfView=90.0, overLand=true}]",
        "x,y,range,model/n1,1,3,power/n2,2,3,curve|`each`: `row`|[{range=3.0}, {}]",
        "x,y,reach_m/n1,1,500/n2,2,|`model`: `power`, `columns`: {`range`: `reach_m`}, `settings`: {`range`: 1}|[{range=500 m}, {range=1.0}]",
        "x,y,range.14/n1,1,2|`model`: `power`|[{range={14=2.0}}]",
        "x,y,file/n1,1,a.csv|`model`: `camera`|[{file=data/a.csv}]",
        "x,y,tl,noiseLevel (dB re 1 µPa),mode/n1,1,a.csv,70,active|`model`: `sonar`, `columns`: {`transmissionLoss.file`: `tl`, `mode`: `mode`}|[{mode=active, noiseLevel=70 dB, transmissionLoss={file=data/a.csv}}]"
      })
  void aColumnGivesASetting(String text, String keys, String expected) {
    Scenario read = list(text, keys);
    assertEquals(expected, settings(read));
    assertNoted(read.notes(), "each sensor's own");
    assertEquals(List.of(), read.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "depth,30|`model`: `power`|",
        "range,500|`model`: `curve`|",
        "facing,seaward|`model`: `power`|",
        "range,0.5|`model`: `power`, `columns`: {`range`: false}|",
        "facing,90|`model`: `camera`, `columns`: {`facing`: false}|",
        "range,500|`model`: `power`|give the header a unit",
        "range,long|`model`: `power`|line 2: expected a number",
        "mode,continuous|`model`: `sonar`|not the name of a file",
        "file,log.vrl|`model`: `camera`|not the name of a file"
      })
  void aColumnThatMeansSomethingElseIsNamedAndNotUsed(String column, String keys, String warning) {
    String[] parts = column.split(",", -1);
    Scenario read = list("x,y," + parts[0] + "/n1,1," + parts[1], keys);
    assertEquals("[{}]", settings(read));
    assertTrue(read.sensors().get(0).facing().isEmpty());
    assertNoted(read.notes(), "columns not used: \"" + parts[0] + "\"");
    assertEquals(warning == null, read.warnings().isEmpty());
    assertTrue(read.warnings().stream().allMatch(text -> text.contains(warning)));
  }

  @Test
  void aFacingIsDegreesOrAPointOfTheCompass() {
    Scenario read =
        list(
            "x;y;Facing/n1;1;045°T/n1;2;12,5/n1;3;SSW/n1;4;north-west/n1;5;/n1;6;-90",
            "`model`: `camera`, `facing`: 7");
    assertEquals(
        List.of(45.0, 12.5, 202.5, 315.0, 7.0, -90.0),
        read.sensors().stream().map(sensor -> sensor.facing().orElseThrow()).toList());
    Scenario features =
        list(
            "l.geojson",
            "{`type`: `Feature`, `properties`: {`az`: 30, `maxRange`: 2}, `geometry`: {`type`: `Point`, `coordinates`: [1, 2]}}",
            "`model`: `camera`, `columns`: {`facing`: `az`}");
    assertEquals(30, features.sensors().get(0).facing().orElseThrow());
    assertEquals("[{maxRange=2.0}]", settings(features));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y,facing/n1,1,seaward|`model`: `camera`|line 2, column `facing`: a facing is",
        "x,y,facing (magnetic)/n1,1,20|`model`: `camera`|true north",
        "x,y,r/n1,1,far|`model`: `power`, `columns`: {`range`: `r`}|line 2, column `r`: expected a number",
        "x,y,r/n1,1,2|`model`: `power`, `columns`: {`rnage`: `r`}|did you mean `range`",
        "x,y,r/n1,1,2|`model`: `curve`, `columns`: {`range`: `r`}|no sensor of the list has a model with"
      })
  void refusesAColumnThatMattersAndCannotBeRead(String text, String keys, String cause) {
    assertRefused(() -> list(text, keys), cause);
  }
}
