package org.chargeplan.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.testing.RoadMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoadCacheTest extends RoadFixture {
  private static final List<LatLon> POSITIONS = scattered(8, 1.5, 1);

  private Scenario town;

  @BeforeEach
  void drawTheTown() throws IOException {
    town = scenario(RoadMap.town(8, 0.25, 1), NO_TRIPS).with(Keys.MAX_STOPS, 60);
  }

  private List<Path> cached() throws IOException {
    try (Stream<Path> files = Files.list(cacheFolder())) {
      return files.sorted().toList();
    }
  }

  /** The stages that a new process goes through; none if all comes from the cache. */
  private Set<String> workFor(Path file) {
    Set<String> stages = ConcurrentHashMap.newKeySet();
    library().travel(file, town, (stage, fraction) -> stages.add(stage));
    return stages;
  }

  @Test
  void theSameContentUnderAnotherNameNeedsNoWork() throws IOException {
    Path file = folder.resolve("roads.osm");

    assertThat(workFor(file)).contains("Reading roads.osm", "Working out travel times");
    assertThat(workFor(Files.move(file, folder.resolve("moved.osm")))).isEmpty();
  }

  @Test
  void aChangedFileIsReadAgain() throws IOException {
    RoadLibrary library = library();
    var before = answers(travel(library, town), POSITIONS);
    RoadMap.town(8, 0.25, 2).writeTo(folder.resolve("roads.osm"));

    assertThat(answers(travel(library, town), POSITIONS)).isNotEqualTo(before);
  }

  @Test
  void damagedFilesAreRebuilt() throws IOException {
    var sound = answers(travel(library(), town), POSITIONS);
    assertThat(cached()).hasSize(3);
    byte[] another = Files.readAllBytes(cached().get(0));
    for (Path file : cached()) {
      byte[] original = Files.readAllBytes(file);
      byte[] flipped = original.clone();
      flipped[flipped.length / 2] ^= 1;
      for (byte[] damaged :
          List.of(flipped, Arrays.copyOf(original, original.length / 2), new byte[0], another)) {
        Files.write(file, damaged);

        assertThat(answers(travel(library(), town), POSITIONS)).isEqualTo(sound);
        assertThat(file).hasBinaryContent(original);
      }
    }
  }

  @Test
  void aCacheThatCannotBeWrittenCostsOnlyTime() throws IOException {
    var blocked = new RoadLibrary(Files.createFile(folder.resolve("a file")).resolve("cache"));

    assertThat(answers(travel(blocked, town), POSITIONS))
        .isEqualTo(answers(travel(library(), town), POSITIONS));
  }

  @Test
  void twoUsersOfOneCacheGetTheSameAnswers() throws IOException {
    var other = CompletableFuture.supplyAsync(() -> answers(travel(library(), town), POSITIONS));

    assertThat(answers(travel(library(), town), POSITIONS)).isEqualTo(other.join());
    assertThat(cached()).hasSize(3);
  }

  @Test
  void whatAKilledProcessLeftIsClearedButNotWhatOneIsWriting() throws IOException {
    Path left = Files.createFile(Files.createDirectories(cacheFolder()).resolve("old.part"));
    Files.setLastModifiedTime(left, FileTime.fromMillis(0));
    Path current = Files.createFile(cacheFolder().resolve("new.part"));

    travel(library(), town);

    assertThat(cached()).contains(current).doesNotContain(left);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Reading roads.osm", "Choosing road stops", "Working out travel times"})
  void cancellingAtAnyStageLeavesAllInOrder(String lastStage) throws IOException {
    var progress =
        new Progress() {
          volatile boolean cancelled;

          @Override
          public void report(String stage, double fraction) {
            cancelled = cancelled || stage.equals(lastStage);
          }

          @Override
          public boolean isCancelled() {
            return cancelled;
          }
        };
    RoadLibrary library = library();

    assertThatThrownBy(() -> library.travel(folder.resolve("roads.osm"), town, progress))
        .isInstanceOf(CancellationException.class);
    assertThat(minutes(travel(library, town), POSITIONS.get(0), POSITIONS.get(1))).isPositive();
    assertThat(cached()).hasSize(3);
  }
}
