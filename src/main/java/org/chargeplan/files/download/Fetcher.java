package org.chargeplan.files.download;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IOFunction;
import org.chargeplan.platform.Progress;

/**
 * Copies an address to a file, following redirects and trying again after a passing fault.
 *
 * @param patience the longest silence of the server, before or during the answer
 * @param firstPause before the second attempt; each later one is twice as long
 * @param connector makes the connection for an address, with its proxy
 */
record Fetcher(
    Duration patience, Duration firstPause, IOFunction<URI, HttpURLConnection> connector) {
  static final Fetcher USUAL =
      new Fetcher(Duration.ofSeconds(30), Duration.ofSeconds(1), Network::connection);

  static final long MOST_BYTES = 8L << 30;

  private static final int ATTEMPTS = 4;
  private static final int MOST_REDIRECTS = 10;
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(2);
  private static final long CANCEL_CHECK_MS = 50;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Set<Integer> PASSING = Set.of(408, 429, 500, 502, 503, 504);

  /** A fault that another attempt would only repeat. */
  static class Lasting extends IOException {
    private static final long serialVersionUID = 1L;

    Lasting(String cause) {
      super(cause);
    }
  }

  /** The file is larger than the caller allows. */
  static final class TooLarge extends Lasting {
    private static final long serialVersionUID = 1L;

    private TooLarge(long mostBytes) {
      super("it is larger than the limit of " + FileUtils.byteCountToDisplaySize(mostBytes));
    }
  }

  /** The server cannot answer now, and may have said when it can. */
  private static final class Busy extends IOException {
    private static final long serialVersionUID = 1L;

    final Duration askedPause;

    Busy(String cause, Duration askedPause) {
      super(cause);
      this.askedPause = askedPause;
    }
  }

  /**
   * On failure the file holds a fragment, and the message gives the cause in the planner's words.
   */
  void fetch(URI address, Path file, long mostBytes, String title, Progress progress)
      throws IOException {
    for (int attempt = 1; ; attempt++) {
      String stage = attempt == 1 ? title : title + ", attempt " + attempt + " of " + ATTEMPTS;
      try {
        // A socket cannot be interrupted, so a cancelled attempt is left to end on its own thread.
        var job =
            new FutureTask<>(
                () -> {
                  save(content(address), file, mostBytes, stage, progress);
                  return file;
                });
        var thread = new Thread(job, "chargeplan-download");
        thread.setDaemon(true);
        progress.report(stage, 0);
        thread.start();
        await(job, Long.MAX_VALUE, progress);
        return;
      } catch (IOException failure) {
        if (failure instanceof Lasting) {
          throw failure;
        }
        if (attempt == ATTEMPTS) {
          throw new IOException(explain(failure), failure);
        }
        long askedMs = failure instanceof Busy busy ? busy.askedPause.toMillis() : 0;
        progress.report(stage + ": " + explain(failure) + ", trying again", Double.NaN);
        await(
            new CompletableFuture<>(),
            Math.max(askedMs, firstPause.toMillis() << (attempt - 1)),
            progress);
      }
    }
  }

  private HttpURLConnection content(URI address) throws IOException {
    HttpURLConnection connection = answer(address, Map.of());
    int status = connection.getResponseCode();
    if (status == HttpURLConnection.HTTP_OK) {
      return connection;
    }
    Duration askedPause = new HttpHeaders(connection).retryAfter().orElse(Duration.ZERO);
    connection.disconnect();
    String cause =
        status == HttpURLConnection.HTTP_PROXY_AUTH
            ? "the proxy wants a user and a password"
            : "the server answered with error " + status;
    if (askedPause.compareTo(LONGEST_PAUSE) > 0) {
      throw new Lasting(
          cause
              + ", and asks for a pause of "
              + askedPause.plusSeconds(59).toMinutes()
              + " minutes");
    }
    throw PASSING.contains(status) ? new Busy(cause, askedPause) : new Lasting(cause);
  }

  /** The connection at the end of the redirects, whatever its status. */
  HttpURLConnection answer(URI first, Map<String, String> headers) throws IOException {
    URI address = first;
    for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
      if (!Network.mayContact(address)) {
        throw new Lasting("ChargePlan is in offline mode (CHARGEPLAN_OFFLINE)");
      }
      HttpURLConnection connection = connector.apply(address);
      connection.setInstanceFollowRedirects(false);
      connection.setConnectTimeout((int) patience.toMillis());
      connection.setReadTimeout((int) patience.toMillis());
      connection.setRequestProperty("Accept", "*/*");
      headers.forEach(connection::setRequestProperty);
      int status = connection.getResponseCode();
      String location = connection.getHeaderField("Location");
      if (!REDIRECTS.contains(status) || location == null) {
        return connection;
      }
      connection.disconnect();
      address = redirected(address, location);
    }
    throw new Lasting("the server redirects without end");
  }

  static URI redirected(URI from, String location) throws IOException {
    URI to;
    try {
      to = from.resolve(location.replace(" ", "%20"));
    } catch (IllegalArgumentException malformed) {
      to = URI.create("");
    }
    if (!Network.isWebAddress(to)) {
      throw new Lasting("the server redirects to something that is no web address");
    }
    if (from.getScheme().equalsIgnoreCase("https") && !to.getScheme().equalsIgnoreCase("https")) {
      throw new Lasting("the server redirects from a secure address to an insecure one");
    }
    return to;
  }

  private static void save(
      HttpURLConnection connection, Path file, long mostBytes, String stage, Progress progress)
      throws IOException {
    long expectedBytes = connection.getContentLengthLong();
    long bytes = 0;
    try (InputStream in = connection.getInputStream();
        OutputStream out = Files.newOutputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        progress.checkCancelled();
        bytes += count;
        if (Math.max(bytes, expectedBytes) > mostBytes) {
          throw new TooLarge(mostBytes);
        }
        try {
          out.write(buffer, 0, count);
        } catch (IOException failure) {
          throw new Lasting("the disk refused it (" + failure.getMessage() + ")");
        }
        progress.report(stage, expectedBytes > 0 ? bytes / (double) expectedBytes : Double.NaN);
      }
    } finally {
      connection.disconnect();
    }
    if (bytes < expectedBytes) {
      throw new IOException("the connection broke off");
    }
  }

  /** Waits until the job ends or the time is up. */
  private static void await(Future<?> job, long limitMs, Progress progress) throws IOException {
    for (long leftMs = limitMs; leftMs > 0; leftMs -= CANCEL_CHECK_MS) {
      progress.checkCancelled();
      try {
        job.get(Math.min(leftMs, CANCEL_CHECK_MS), TimeUnit.MILLISECONDS);
        return;
      } catch (TimeoutException stillRunning) {
        // Time to look for a cancellation again.
      } catch (InterruptedException interruption) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof RuntimeException cause) {
          throw cause;
        }
        throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
      }
    }
  }

  private static String explain(IOException failure) {
    if (failure instanceof UnknownHostException) {
      return "there is no network, or no server called " + failure.getMessage();
    }
    if (failure instanceof SocketTimeoutException) {
      return "the server stopped answering";
    }
    if (failure instanceof ConnectException) {
      return "the server or the proxy cannot be reached";
    }
    String detail = Objects.requireNonNullElse(failure.getMessage(), "the connection broke off");
    return failure instanceof SSLException
        ? "no secure connection could be made (" + detail + ")"
        : detail;
  }
}
