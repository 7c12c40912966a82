package org.chargeplan.files.download;

import java.net.URLConnection;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a server's answer says about time (RFC 9110 and 9111). Its dates are compared with its own
 * {@code Date}, so a wrong clock on this computer does no harm.
 */
record HttpHeaders(URLConnection answer) {
  private static final Pattern COMMA = Pattern.compile("\\s*,\\s*");

  /** Keeps sums of times from overflowing. */
  private static final long MOST_S = Duration.ofDays(365).toSeconds();

  /** How long the server asks to be left alone, given in seconds or as a date. */
  Optional<Duration> retryAfter() {
    return seconds(answer.getHeaderField("Retry-After")).or(() -> until("Retry-After"));
  }

  /** Whether the answer may be shown again without asking. */
  boolean mayBeKept() {
    return !directives().contains("no-store") && !directives().contains("no-cache");
  }

  /** How long from now the answer is fresh, if the server says. */
  Optional<Duration> freshFor() {
    Optional<Duration> expires =
        Optional.ofNullable(answer.getHeaderField("Expires"))
            .map(stated -> until("Expires").orElse(Duration.ZERO));
    return directives().stream()
        .filter(directive -> directive.startsWith("max-age="))
        .findFirst()
        .flatMap(directive -> seconds(directive.replaceAll("max-age=|\"", "")))
        .or(() -> expires)
        .map(life -> life.minus(seconds(answer.getHeaderField("Age")).orElse(Duration.ZERO)));
  }

  private List<String> directives() {
    return answer.getHeaderFields().entrySet().stream()
        .filter(header -> "Cache-Control".equalsIgnoreCase(header.getKey()))
        .map(Map.Entry::getValue)
        .flatMap(List::stream)
        .flatMap(value -> COMMA.splitAsStream(value.strip().toLowerCase(Locale.ROOT)))
        .toList();
  }

  private Optional<Duration> until(String header) {
    long thenMs = answer.getHeaderFieldDate(header, 0);
    long nowMs = answer.getHeaderFieldDate("Date", Instant.now().toEpochMilli());
    return thenMs == 0
        ? Optional.empty()
        : Optional.of(Duration.ofMillis(Math.max(0, thenMs - nowMs)));
  }

  private static Optional<Duration> seconds(@Nullable String text) {
    return Optional.ofNullable(text)
        .map(String::strip)
        .filter(NumberUtils::isDigits)
        .map(digits -> Duration.ofSeconds(Math.min(MOST_S, NumberUtils.toLong(digits, MOST_S))));
  }
}
