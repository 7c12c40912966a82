package org.chargeplan.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.stream.Collectors;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Setting;
import org.chargeplan.scenario.settings.Settings;
import org.junit.jupiter.api.Test;

/** Keeps the manual's table of settings the same as their declarations. */
class SettingsPageTest {
  private static final Path PAGE = Path.of("docs/settings.md");
  private static final String START =
      "<!-- The rest is written from scenario.Keys by SettingsPageTest. -->\n";

  @Test
  void thePageIsCurrent() throws IOException {
    String page = Files.readString(PAGE).replace("\r\n", "\n");
    String current = page.substring(0, page.indexOf(START)) + START + tables();
    if (Boolean.getBoolean("chargeplan.rewrite")) {
      Files.writeString(PAGE, current);
    }

    assertThat(Files.readString(PAGE))
        .as("Rewrite it with: mvn test -Dtest=SettingsPageTest -Dchargeplan.rewrite=true")
        .isEqualToNormalizingNewlines(current);
  }

  private static String tables() {
    var text = new StringBuilder();
    Keys.all().stream()
        .collect(
            Collectors.groupingBy(
                Setting::group,
                LinkedHashMap::new,
                Collectors.mapping(SettingsPageTest::row, Collectors.joining())))
        .forEach(
            (group, rows) ->
                text.append("\n## ")
                    .append(group)
                    .append("\n\n| key | meaning | default | allowed |\n|---|---|---|---|\n")
                    .append(rows));
    return text.toString();
  }

  private static String row(Setting<?> setting) {
    String unit = setting.unit().isEmpty() ? "" : " (" + setting.unit() + ")";
    return "| `%s` | **%s**%s. %s | `%s` | %s |\n"
        .formatted(
            setting.key(),
            setting.label(),
            unit,
            setting.help(),
            Settings.DEFAULTS.text(setting),
            setting.type().allowed());
  }
}
