package org.chargeplan.platform;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import org.apache.commons.lang3.StringUtils;

/** Writes text in a console's own encoding, with a plain spelling for the signs that it lacks. */
public final class ConsoleWriter extends Writer {
  private static final Map<String, String> PLAIN =
      Map.ofEntries(
          Map.entry("‐‑‒–—−", "-"),
          Map.entry("‘’“”", "'"),
          Map.entry("\u00a0\u2009\u202f", " "),
          Map.entry("×", "x"),
          Map.entry("²₂", "2"),
          Map.entry("€", "EUR"),
          Map.entry("©", "(c)"),
          Map.entry("±", "+/-"),
          Map.entry("≤", "<="),
          Map.entry("≥", ">="),
          Map.entry("→", "->"),
          Map.entry("…", "..."));

  private final Writer out;
  private final CharsetEncoder encoder;

  public ConsoleWriter(OutputStream stream, Charset charset) {
    out = new OutputStreamWriter(stream, charset);
    encoder = charset.newEncoder();
  }

  /**
   * The encoding of a console, and UTF-8 for a file or a pipe.
   *
   * @param stream "stdout" or "stderr"
   * @param interactive whether the program is known to run at a console
   */
  public static Charset charsetOf(String stream, Properties system, boolean interactive) {
    // Java 17 names an encoding only for a console. Later ones name the system's for all else.
    String name = system.getProperty("sun." + stream + ".encoding");
    String always = system.getProperty(stream + ".encoding");
    if (always != null && (interactive || !always.equals(system.getProperty("native.encoding")))) {
      name = always;
    }
    try {
      return name == null ? StandardCharsets.UTF_8 : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      // Such as cp65001, which is Windows' name for it.
      return StandardCharsets.UTF_8;
    }
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    for (int index = offset; index < offset + length; index++) {
      char sign = text[index];
      if (Character.isSurrogate(sign) || encoder.canEncode(sign)) {
        out.write(sign);
      } else {
        out.write(plain(String.valueOf(sign)));
      }
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private static String plain(String sign) {
    return PLAIN.entrySet().stream()
        .filter(entry -> entry.getKey().contains(sign))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseGet(() -> StringUtils.stripAccents(sign));
  }
}
