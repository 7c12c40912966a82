package org.chargeplan.desktop.workspace;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.chargeplan.evaluation.Fingerprint;
import org.chargeplan.scenario.Inputs;

/** Remembers the fingerprint of data for as long as it is in memory, so that asking is instant. */
final class DataFingerprints {
  /** Held by identity: comparing or hashing the data would itself read every trip. */
  private record Entry(WeakReference<Inputs> inputs, String fingerprint) {}

  private static final List<Entry> KNOWN = new CopyOnWriteArrayList<>();

  private DataFingerprints() {}

  /** Slow the first time. */
  static String of(Inputs inputs) {
    return known(inputs)
        .orElseGet(
            () -> {
              String fingerprint = Fingerprint.ofData(inputs);
              KNOWN.removeIf(entry -> entry.inputs().refersTo(null));
              KNOWN.add(new Entry(new WeakReference<>(inputs), fingerprint));
              return fingerprint;
            });
  }

  static Optional<String> known(Inputs inputs) {
    return KNOWN.stream()
        .filter(entry -> entry.inputs().refersTo(inputs))
        .map(Entry::fingerprint)
        .findFirst();
  }
}
