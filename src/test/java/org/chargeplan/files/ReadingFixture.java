package org.chargeplan.files;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.chargeplan.files.data.ChargerReader;
import org.chargeplan.files.data.Reading;
import org.chargeplan.files.table.FileContent;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.sites.Site;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.io.TempDir;

/** Writes files as a planner might have them, and reads them into the sample. */
abstract class ReadingFixture {
  static final Scenario SAMPLE = Scenarios.sample();
  static final String CHARGER_HEADER = "id,lat,lon,plugs,power_kw\n";
  static final String TRIP_HEADER = "time,origin_lat,origin_lon,destination_lat,destination_lon\n";
  static final String RIDE = ",49.6,6.1,49.5,6.0\n";

  @TempDir Path folder;

  /** A file whose name gives nothing away, from text or bytes. Options are written key=value. */
  DataSource source(Object content, String... options) {
    try {
      Path file = Files.write(Files.createTempFile(folder, "", ""), bytes(content));
      return new DataSource(
          file,
          Stream.of(options)
              .map(option -> option.split("=", 2))
              .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  Inputs read(DataKind kind, Object content, String... options) {
    return Scenarios.withSource(SAMPLE, kind, source(content, options), Progress.NONE).inputs();
  }

  Inputs chargers(Object content, String... options) {
    return read(DataKind.CHARGERS, content, options);
  }

  /** All the sites of a file, wherever they are. */
  Reading<List<Site>> sites(Object content, String... options) {
    return ChargerReader.read(FileContent.of(source(content, options)), Progress.NONE);
  }

  List<TripSource.RecordedDay> days(Object content, String... options) {
    return ((TripSource.Recorded) read(DataKind.TRIPS, content, options).trips()).days();
  }

  AbstractThrowableAssert<?, ?> assertRefused(DataKind kind, Object content, String... options) {
    return assertThatThrownBy(() -> read(kind, content, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(folder.toString());
  }

  static byte[] bytes(Object content) {
    return content instanceof byte[] bytes
        ? bytes
        : content.toString().getBytes(StandardCharsets.UTF_8);
  }

  static byte[] gzip(Object content) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(bytes(content));
    }
    return packed.toByteArray();
  }

  static byte[] zip(Map<String, ?> entries) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(packed)) {
      for (var entry : new TreeMap<>(entries).entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(bytes(entry.getValue()));
      }
    }
    return packed.toByteArray();
  }

  /**
   * A workbook with a sheet for each CSV text. Numbers and ISO times become cells of their type.
   */
  static byte[] workbook(Map<String, String> sheets) throws IOException {
    var out = new ByteArrayOutputStream();
    try (var workbook = new Workbook(out, "test", "1.0")) {
      new TreeMap<>(sheets)
          .forEach((name, csv) -> fill(workbook.newWorksheet(name), csv.lines().toList()));
    }
    return out.toByteArray();
  }

  private static void fill(Worksheet sheet, List<String> lines) {
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        if (cells[column].matches("-?[\\d.]+")) {
          sheet.value(row, column, Double.valueOf(cells[column]));
        } else if (cells[column].matches("[\\d-]+T[\\d:]+")) {
          sheet.value(row, column, LocalDateTime.parse(cells[column]));
          sheet.style(row, column).format("dd/mm/yyyy hh:mm").set();
        } else {
          sheet.value(row, column, cells[column]);
        }
      }
    }
  }
}
