package org.chargeplan.files.data;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.chargeplan.files.columns.Columns;
import org.chargeplan.files.columns.Register;
import org.chargeplan.files.columns.Register.Field;
import org.chargeplan.files.columns.Role;
import org.chargeplan.files.columns.Row;
import org.chargeplan.files.columns.Rows;
import org.chargeplan.files.table.Json;
import org.chargeplan.files.table.Text;

/**
 * Finds what a register's description names, in a row's own columns, in its numbered ones or in the
 * JSON lists within its cells, and puts the publisher's codes into words.
 */
final class RegisterFields {
  /** One plug or connector, as the register lists it. */
  interface Entry {
    /** Empty if the register does not say. */
    String get(Field field);

    /** An entry without a list of connectors is its own only one. */
    default List<Entry> connectors() {
      return List.of(this);
    }
  }

  private record Name(String written, String plain, int column) {}

  private record Lookup(String names, int number) {}

  private final Register register;
  private final Rows rows;
  private final List<String> header;
  private final Map<Lookup, List<Name>> resolved = new HashMap<>();

  RegisterFields(Register register, Rows rows) {
    this.register = register;
    this.rows = rows;
    header = rows.table().header().cells().stream().map(Text::plain).toList();
  }

  String of(Row row, Role role) {
    int column = rows.columns().of(role);
    return column == Columns.NONE ? "" : register.inWords(header.get(column), row.value(column));
  }

  String of(Row row, String names) {
    return first(names, 0, name -> row.value(name.column));
  }

  /** The row itself, if the register has no list. */
  List<Entry> plugs(Row row) {
    String list = names(Field.LIST);
    if (list.isEmpty()) {
      return List.of(numbered(row, 0));
    }
    if (!list.contains("#")) {
      return Json.inCell(of(row, list)).stream()
          .flatMap(value -> value.isArray() ? value.valueStream() : Stream.of(value))
          .filter(JsonNode::isObject)
          .<Entry>map(Member::new)
          .toList();
    }
    var plugs = new ArrayList<Entry>();
    for (int number = 1;
        resolve(list, number).stream().anyMatch(name -> name.column != Columns.NONE);
        number++) {
      Entry plug = numbered(row, number);
      if (!plug.get(Field.LIST).isEmpty()) {
        plugs.add(plug);
      }
    }
    return plugs;
  }

  private Entry numbered(Row row, int number) {
    return field -> first(names(field), number, name -> row.value(name.column));
  }

  private String names(Field field) {
    return register.fields().getOrDefault(field, "");
  }

  private String first(String names, int number, Function<Name, String> cell) {
    for (Name name : resolve(names, number)) {
      String words = register.inWords(name.plain, cell.apply(name));
      if (!words.isEmpty()) {
        return words;
      }
    }
    return "";
  }

  private List<Name> resolve(String names, int number) {
    return resolved.computeIfAbsent(
        new Lookup(names, number),
        any ->
            Register.editions(names.replace("#", String.valueOf(number)))
                .map(name -> new Name(name, Text.plain(name), header.indexOf(Text.plain(name))))
                .toList());
  }

  /** A member of a JSON list. */
  private final class Member implements Entry {
    private final JsonNode object;

    Member(JsonNode object) {
      this.object = object;
    }

    @Override
    public String get(Field field) {
      return first(names(field), 0, name -> value(name.written).asText(""));
    }

    @Override
    public List<Entry> connectors() {
      JsonNode list = value(names(Field.CONNECTORS));
      return list.isEmpty() ? List.of(this) : list.valueStream().<Entry>map(Member::new).toList();
    }

    /** Some services answer in camel case on request. */
    private JsonNode value(String name) {
      return object.has(name) ? object.path(name) : object.path(StringUtils.uncapitalize(name));
    }
  }
}
