package org.chargeplan.files.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chargeplan.scenario.DataSource;

/** Finds out how a file's text is encoded. */
final class Encodings {
  /** What Western European and American Windows programs save as "ANSI". */
  static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final char REPLACEMENT = 0xFFFD;
  private static final Pattern XML_DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

  private Encodings() {}

  /** The encoding that a file shows by its mark or its zero bytes, or that the planner gave. */
  static Optional<Charset> evident(byte[] head, DataSource source) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    if (start.startsWith("efbbbf")) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    return ReadOption.ENCODING
        .in(source)
        .map(
            name ->
                named(name)
                    .orElseThrow(
                        () ->
                            ReadOption.ENCODING.refusal(
                                source, "a name such as utf-8 or windows-1250")))
        .or(() -> unmarkedUtf16(head));
  }

  /**
   * The evident encoding; else UTF-8 if the first so many characters are that; else a code page.
   */
  static Charset detect(FileContent content, long checkedChars) throws IOException {
    byte[] head = content.head();
    Optional<Charset> evident = evident(head, content.source());
    if (evident.isPresent()) {
      return evident.get();
    }
    long sound = 0;
    long broken = 0;
    char[] block = new char[1 << 16];
    try (Reader text =
        new InputStreamReader(content.open(Long.MAX_VALUE), StandardCharsets.UTF_8)) {
      long seen = 0;
      for (int count; seen < checkedChars && (count = text.read(block)) >= 0; seen += count) {
        for (int at = 0; at < count; at++) {
          broken += block[at] == REPLACEMENT ? 1 : 0;
          sound += block[at] > 0x7F && block[at] != REPLACEMENT ? 1 : 0;
        }
      }
    }
    if (broken == 0) {
      return StandardCharsets.UTF_8;
    }
    return Optional.of(XML_DECLARATION.matcher(new String(head, StandardCharsets.ISO_8859_1)))
        .filter(Matcher::lookingAt)
        .flatMap(declaration -> named(declaration.group(1)))
        .filter(charset -> !charset.name().startsWith("UTF"))
        .orElse(sound == 0 ? WINDOWS : new MendedUtf8());
  }

  /** What to tell the planner if the encoding is no more than a guess. */
  static List<String> remarks(Charset charset, DataSource source) {
    return charset.name().endsWith(WINDOWS.name()) && ReadOption.ENCODING.in(source).isEmpty()
        ? List.of(
            "text that is not UTF-8 was read as windows-1252; if accents look wrong, give its code page with --encoding")
        : List.of();
  }

  /** The text after any byte-order marks. */
  static BufferedReader reader(InputStream in, Charset charset) throws IOException {
    var reader = new BufferedReader(new InputStreamReader(in, charset), 1 << 16);
    do {
      reader.mark(1);
    } while (reader.read() == 0xFEFF);
    reader.reset();
    return reader;
  }

  static Optional<Charset> named(String name) {
    try {
      return Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  /** Digits and separators in UTF-16 leave every other byte zero. */
  private static Optional<Charset> unmarkedUtf16(byte[] head) {
    int[] zeros = new int[2];
    for (int at = 0; at < head.length; at++) {
      zeros[at % 2] += head[at] == 0 ? 1 : 0;
    }
    int more = Math.max(zeros[0], zeros[1]);
    if (more <= head.length / 5 || Math.min(zeros[0], zeros[1]) > more / 10) {
      return Optional.empty();
    }
    return Optional.of(more == zeros[1] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
  }
}
