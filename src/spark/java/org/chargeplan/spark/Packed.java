package org.chargeplan.spark;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.chargeplan.scenario.demand.TripSource;
import org.jspecify.annotations.Nullable;

/**
 * A record on its way to a worker, as compressed JSON. Java's serialisation cannot carry the paths
 * and optional values of a scenario; JSON does, and gives every number back to the last bit.
 */
final class Packed<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final JsonMapper JSON =
      JsonMapper.builder()
          .addModule(new Jdk8Module())
          .addMixIn(TripSource.class, NamesItsKind.class)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .build();

  private final Class<T> type;
  private final byte[] bytes;

  @JsonTypeInfo(use = JsonTypeInfo.Id.MINIMAL_CLASS)
  private interface NamesItsKind {}

  Packed(Class<T> type, T value) {
    this.type = type;
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      JSON.writerFor(type).writeValue(out, value);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    bytes = packed.toByteArray();
  }

  T unpacked() {
    try (var in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return JSON.readValue(in, type);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Packed<?> that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }
}
