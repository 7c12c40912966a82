package org.chargeplan.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chargeplan.files.columns.Role;
import org.chargeplan.files.columns.Schema;
import org.chargeplan.files.table.ReadOption;
import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.DataSource;
import picocli.CommandLine.Option;

/**
 * The options that settle how an ambiguous file is read. A value applies to every file on the
 * command line, or to one if it starts with that file's kind, as in {@code trips:dmy}.
 */
final class ReadingOptions {
  static final String LAYOUT = Schema.LAYOUT.key();
  private static final Set<String> DEMAND = Set.of(Schema.TRIPS.key(), Schema.FLOWS.key());

  /** Without a kind in front, these answers are meant for the chargers or the trips. */
  private static final Set<String> ONLY_IF_ADDRESSED =
      Set.of("depots:column.plugs", "depots:column.power_kw", "fleet:time-unit");

  @Option(
      names = "--column",
      paramLabel = "[KIND:]ROLE=NAME",
      description =
          "Says which column is what, as in trips:time=Booked. KIND picks one file (chargers, trips, layout...), here and in the options below.")
  private List<String> columns = new ArrayList<>();

  @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1250.")
  private List<String> encoding = new ArrayList<>();

  @Option(names = "--separator", paramLabel = "NAME", description = "comma, semicolon, tab or bar.")
  private List<String> separator = new ArrayList<>();

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark in 1.234 or 1,234.")
  private List<String> decimal = new ArrayList<>();

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  private List<String> sheet = new ArrayList<>();

  @Option(
      names = "--header-row",
      paramLabel = "N",
      description = "The row with the columns' names; 0 if none.")
  private List<String> headerRow = new ArrayList<>();

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "How to read 01/02/2024.")
  private List<String> dateOrder = new ArrayList<>();

  @Option(
      names = "--time-unit",
      paramLabel = "UNIT",
      description = "For times written as numbers: seconds, minutes, hours, hhmm, excel or unix.")
  private List<String> timeUnit = new ArrayList<>();

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description = "Converts times that carry an offset, as in Europe/Luxembourg.")
  private List<String> timeZone = new ArrayList<>();

  @Option(
      names = "--coordinates",
      paramLabel = "ORDER",
      description = "swapped, if latitude and longitude are; or as-labelled.")
  private List<String> coordinates = new ArrayList<>();

  @Option(
      names = "--epsg",
      paramLabel = "CODE",
      description = "The system of coordinates in metres, such as 2169.")
  private List<String> epsg = new ArrayList<>();

  @Option(
      names = "--default-power",
      paramLabel = "KW",
      description = "For chargers whose power is not given.")
  private List<String> defaultPower = new ArrayList<>();

  @Option(
      names = "--bad-rows",
      paramLabel = "stop|skip",
      description = "What to do about rows with a wrong value.")
  private List<String> badRows = new ArrayList<>();

  /**
   * One value, for the file of one kind, or for all if the kind is empty.
   *
   * @param usefulTo the kinds of file to which it means something
   */
  private record Answer(String kind, String key, String value, List<String> usefulTo) {
    /** What only one kind of file can use goes to that file, wherever it is named. */
    boolean isFor(String fileKind, boolean takesGeneral) {
      if (!kind.isEmpty()) {
        return kind.equals(fileKind) && usefulTo.contains(fileKind);
      }
      List<String> unasked =
          usefulTo.stream()
              .filter(other -> !ONLY_IF_ADDRESSED.contains(other + ":" + key))
              .toList();
      // A scenario has trips or a table of flows, never both.
      boolean oneFile = unasked.size() == 1 || DEMAND.containsAll(unasked);
      return unasked.contains(fileKind) && (takesGeneral || oneFile);
    }
  }

  boolean isEmpty() {
    return answers().isEmpty();
  }

  /** Refuses a wrong value even if no file needs it. */
  void check() {
    var unused = answers();
    for (ReadOption option : ReadOption.values()) {
      for (String text : values(option)) {
        String value = answer(option, text).value().toLowerCase(Locale.ROOT);
        if (!option.choices().isEmpty() && !option.choices().contains(value)) {
          throw new InputException(
              "--" + option.key() + " cannot be \"" + text + "\"",
              "Give one of " + String.join(", ", option.choices()));
        }
      }
    }
  }

  /** Refuses an answer for one file that would have no effect. */
  void checkAddressed(Collection<String> kindsInUse) {
    for (Answer answer : answers()) {
      String kind = answer.kind();
      String option = "--" + answer.key().replace('.', ' ');
      if (!kind.isEmpty() && !answer.usefulTo().contains(kind)) {
        throw new InputException(
            option + " means nothing for a " + kind + " file",
            "It is for " + String.join(", ", answer.usefulTo()));
      }
      if (!kind.isEmpty() && !kindsInUse.contains(kind)) {
        throw new InputException(
            option + " is given for the " + kind + " file, but there is none",
            "Name one with --" + kind + " FILE, or leave the option out");
      }
    }
  }

  /** The source with the answers for its kind and, if it takes them, those for all files. */
  DataSource applyTo(DataSource source, String kind, boolean takesGeneral) {
    var options = new TreeMap<>(source.options());
    for (Answer answer : answers()) {
      if (answer.isFor(kind, takesGeneral)) {
        options.put(answer.key(), answer.value());
      }
    }
    return new DataSource(source.file(), options);
  }

  /** Those for all files come first, so that one for a single file prevails. */
  private List<Answer> answers() {
    Stream<Answer> others =
        Stream.of(ReadOption.values())
            .flatMap(option -> values(option).stream().map(text -> answer(option, text)));
    return Stream.concat(columns.stream().map(ReadingOptions::column), others)
        .sorted(Comparator.comparing(Answer::kind))
        .toList();
  }

  private static Answer answer(ReadOption option, String text) {
    Predicate<Schema> uses =
        switch (option) {
          case DATE_ORDER, TIME_ZONE -> Schema.TRIPS::equals;
          case TIME_UNIT -> Set.of(Schema.TRIPS, Schema.FLEET)::contains;
          case DEFAULT_POWER -> Schema.CHARGERS::equals;
          default -> schema -> true;
        };
    return new Answer(kindIn(text), option.key(), withoutKind(text), kinds(uses));
  }

  private static String kindIn(String text) {
    return kinds(schema -> text.startsWith(schema.key() + ":")).stream().findFirst().orElse("");
  }

  private static String withoutKind(String text) {
    return kindIn(text).isEmpty() ? text : text.split(":", 2)[1];
  }

  private static List<String> kinds(Predicate<Schema> test) {
    return Stream.of(Schema.values()).filter(test).map(Schema::key).toList();
  }

  private static Answer column(String text) {
    String[] parts = withoutKind(text).split("=", 2);
    for (Role role : Role.values()) {
      if (parts.length == 2 && role.key().equalsIgnoreCase(parts[0].strip())) {
        return new Answer(
            kindIn(text),
            role.optionKey(),
            parts[1],
            kinds(schema -> schema.roles().contains(role)));
      }
    }
    throw new InputException(
        "--column " + text + " is not ROLE=NAME",
        "The roles are "
            + Stream.of(Role.values()).map(Role::key).collect(Collectors.joining(", ")));
  }

  private List<String> values(ReadOption option) {
    return switch (option) {
      case ENCODING -> encoding;
      case SEPARATOR -> separator;
      case DECIMAL -> decimal;
      case SHEET -> sheet;
      case HEADER_ROW -> headerRow;
      case DATE_ORDER -> dateOrder;
      case TIME_UNIT -> timeUnit;
      case TIME_ZONE -> timeZone;
      case COORDINATES -> coordinates;
      case EPSG -> epsg;
      case DEFAULT_POWER -> defaultPower;
      case BAD_ROWS -> badRows;
    };
  }
}
