package org.chargeplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in an empty checkout, with scripts in place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private record Run(int status, List<String> out) {}

  @TempDir Path folder;
  private Path checkout;

  @BeforeEach
  void checkOut() throws IOException {
    checkout = Files.createDirectory(folder.resolve("my checkout"));
    for (String name : List.of("src/main", "samples", "maps", "installer", "../bin")) {
      Files.createDirectories(checkout.resolve(name));
    }
    for (String name : List.of("chargeplan", "installer/start.sh", "pom.xml")) {
      Files.copy(Path.of(name), checkout.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
    }
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout", "chargeplan"));
    tool(
        "java", "[ \"$1\" = --list-modules ] && echo jdk.compiler@17.0.1 || printf '%s\\n' \"$@\"");
    tool(
        "mvn",
        "echo chatter; echo >>../builds; mkdir -p target/lib; touch target/chargeplan.jar; [ ! -e ../broken ]");
  }

  private void tool(String name, String script) throws IOException {
    Path file =
        Files.writeString(folder.resolve("bin").resolve(name), "#!/bin/sh\n" + script + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private Process start(String javaOptions) throws IOException {
    var call = new ProcessBuilder("./link", "two words", "*").directory(folder.toFile());
    call.environment().clear();
    call.environment()
        .putAll(Map.of("PATH", folder.resolve("bin") + ":/usr/bin:/bin", "JAVA_OPTS", javaOptions));
    return call.redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  private static Run finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.waitFor(), out.lines().toList());
  }

  private int buildsAfterARun() throws Exception {
    finish(start(""));
    return Files.readAllLines(folder.resolve("builds")).size();
  }

  private void edit(String name) throws IOException {
    Files.setLastModifiedTime(
        Files.createFile(checkout.resolve(name)),
        FileTime.fromMillis(System.currentTimeMillis() + 60_000));
  }

  @Test
  void argumentsArriveWholeAndTheBuildStaysOutOfStandardOutput() throws Exception {
    assertThat(finish(start("")).out()).endsWith("two words", "*").doesNotContain("chatter");
  }

  @Test
  void onlyAChangeToTheProgramCausesANewBuild() throws Exception {
    assertThat(buildsAfterARun()).isEqualTo(1);
    edit("maps/more.json");
    assertThat(buildsAfterARun()).isEqualTo(1);
    edit("src/main/New.java");
    assertThat(buildsAfterARun()).isEqualTo(2);
  }

  @Test
  void twoCallsAtOnceBuildOnce() throws Exception {
    Process other = start("");

    assertThat(buildsAfterARun()).isEqualTo(1);
    assertThat(finish(other).status()).isZero();
    assertThat(buildsAfterARun()).isEqualTo(1);
  }

  @Test
  void withoutFlockAndLinksADeadHoldersLockIsTakenOverAndCallsStillTakeTurns() throws Exception {
    Path launcher = checkout.resolve("chargeplan");
    Files.writeString(launcher, Files.readString(launcher).replace("command -v flock", "false"));
    tool("ln", "exit 1");
    tool("sleep", "PATH=/usr/bin:/bin exec sleep 0.05");
    Path held = Files.createDirectory(checkout.resolve("target")).resolve("build.holder");
    Files.writeString(held, "999999999\n");

    assertThat(buildsAfterARun()).isEqualTo(1);
    assertThat(held).doesNotExist();

    Files.delete(checkout.resolve("target/chargeplan.jar"));
    Process other = start("");
    assertThat(buildsAfterARun()).isEqualTo(2);
    assertThat(finish(other).status()).isZero();
    assertThat(buildsAfterARun()).isEqualTo(2);
  }

  @Test
  void whatAFailedBuildLeftIsNeverRun() throws Exception {
    Files.createFile(folder.resolve("broken"));

    assertThat(finish(start(""))).isEqualTo(new Run(1, List.of()));
    assertThat(finish(start(""))).isEqualTo(new Run(1, List.of()));
  }

  @Test
  void theUsersCollectorReplacesOurs() throws Exception {
    assertThat(finish(start("")).out()).contains("-XX:+UseParallelGC");
    assertThat(finish(start("-Xmx1g -XX:+UseG1GC")).out())
        .contains("-Xmx1g", "-XX:+UseG1GC")
        .doesNotContain("-XX:+UseParallelGC");
  }
}
