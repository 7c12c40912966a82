package org.chargeplan.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleWriterTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, Gare–Čech ≤ 5 € × é 🚕",
    "IBM437, Gare-Cech ≤ 5 EUR x é ?",
    "US-ASCII, Gare-Cech <= 5 EUR x e ?"
  })
  void whatAConsoleLacksIsSpeltPlainly(Charset console, String shown) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var writer = new ConsoleWriter(bytes, console)) {
      writer.write("Gare–Čech ≤ 5 € × é 🚕");
    }

    assertThat(bytes.toString(console)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "sun.stdout.encoding=cp850 native.encoding=Cp1252, true, IBM850",
    "sun.stdout.encoding=cp65001, true, UTF-8",
    "sun.stderr.encoding=cp850 native.encoding=Cp1252, false, UTF-8",
    "stdout.encoding=cp850 native.encoding=Cp1252, false, IBM850",
    "stdout.encoding=ms932 native.encoding=ms932, true, windows-31j",
    "stdout.encoding=Cp1252 native.encoding=Cp1252, false, UTF-8"
  })
  void onlyAConsoleGetsItsOwnEncoding(String properties, boolean interactive, Charset expected)
      throws IOException {
    var system = new Properties();
    system.load(new StringReader(properties.replace(' ', '\n')));

    assertThat(ConsoleWriter.charsetOf("stdout", system, interactive)).isEqualTo(expected);
  }
}
