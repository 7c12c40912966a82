package org.chargeplan;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.chargeplan.cli.Cli;
import org.chargeplan.cli.Terminal;
import org.chargeplan.desktop.Desktop;
import org.chargeplan.platform.ConsoleWriter;

/** Connects the command line and the window to the process. */
public final class Main {
  /** How long Ctrl-C waits for a command to stop and tidy up. */
  private static final int GRACE_S = 5;

  private Main() {}

  public static void main(String[] arguments) {
    var terminal =
        new Terminal(
            writer(FileDescriptor.out, "stdout"),
            writer(FileDescriptor.err, "stderr"),
            isInteractive());
    var ended = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(terminal, ended)));
    Cli.Window window =
        (load, file) -> {
          // The window recovers its own work, so Ctrl-C has nothing to wait for.
          ended.countDown();
          if (arguments.length == 0) {
            Desktop.resume(load);
          } else {
            Desktop.open(load, file);
          }
        };
    int status = Cli.run(terminal, window, arguments);
    ended.countDown();
    System.exit(status);
  }

  private static void stop(Terminal terminal, CountDownLatch ended) {
    terminal.cancel();
    try {
      var unused = ended.await(GRACE_S, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Java 22 to 24 have a console even for a pipe, and a new method to tell. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isInteractive() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  private static PrintWriter writer(FileDescriptor stream, String name) {
    Charset charset = ConsoleWriter.charsetOf(name, System.getProperties(), isInteractive());
    return new PrintWriter(new ConsoleWriter(new FileOutputStream(stream), charset), true);
  }
}
