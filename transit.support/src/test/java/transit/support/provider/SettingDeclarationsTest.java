package transit.support.provider;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.InputException;
import transit.api.ProviderInfo;
import transit.api.ProviderKind;

class SettingDeclarationsTest {
  @Test
  void aDeclarationHasFourParts() {
    assertEquals(
        new ProviderInfo.DeclaredSetting(
            "step", "number from 0 to 1.5", "1e-3", "In km: (about) = so"),
        SettingDeclarations.parse("step (number from 0 to 1.5) = 1e-3: In km: (about) = so"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "n",
        "n (number) = 1",
        "n (colour) = red: N",
        "n (a|b) = c: N",
        "n (whole number from 2 to 3) = 1: N",
        "n (text) = a: two\nlines"
      })
  void aMalformedOneIsRefused(String declaration) {
    assertThrows(IllegalArgumentException.class, () -> SettingDeclarations.parse(declaration));
  }

  @ParameterizedTest
  @CsvSource({
    "whole number from 1 to 80, 1, 0",
    "whole number from 1 to 80, 80, 81",
    "whole number, -3, 1.5",
    "number, 2e3, NaN",
    "number, .5, 1e999",
    "number from -1 to 1, -1, 1d",
    "fast|exact, exact, Exact"
  })
  void aValueIsHeldToItsType(String type, String good, String bad) {
    ProviderInfo provider =
        ProviderInfo.builder(ProviderKind.NLP, "p")
            .settings(List.of(SettingDeclarations.parse("n (" + type + ") = " + good + ": N")))
            .build();
    SettingDeclarations.check(provider, Map.of("p.n", good, "p.other", bad, "q.n", bad));
    String message =
        assertThrows(
                InputException.class, () -> SettingDeclarations.check(provider, Map.of("p.n", bad)))
            .getMessage();
    assertTrue(message.startsWith("p.n: ") && message.contains('"' + bad + '"'), message);
  }

  @Test
  void aDamagedDeclarationIsReadOrRefusedByName() {
    String whole = "legs (whole number from 1 to 80) = 1: Legs";
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      StringBuilder damaged = new StringBuilder(whole);
      damaged.setCharAt(random.nextInt(whole.length()), "()|=:.-e9 ".charAt(random.nextInt(10)));
      try {
        assertFalse(SettingDeclarations.parse(damaged.toString()).name().isEmpty());
      } catch (IllegalArgumentException e) {
        assertTrue(e.getMessage().contains(damaged), e.getMessage());
      }
    }
  }
}
