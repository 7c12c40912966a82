package org.chargeplan.travel.cache;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.chargeplan.platform.Progress;
import org.jspecify.annotations.Nullable;

/** Remembers the last result of a slow step. Callers take turns, and can cancel while they wait. */
public final class LastResultCache<K, V> {
  private static final long CANCEL_CHECK_MS = 50;

  private final ReentrantLock turn = new ReentrantLock();
  private volatile Map.@Nullable Entry<K, V> last;

  public V get(K key, Progress progress, Supplier<V> work) {
    V known = known(key);
    if (known != null) {
      return known;
    }
    awaitTurn(progress);
    try {
      V value = known(key);
      if (value == null) {
        last = null; // The old and the new may not fit in memory together.
        value = work.get();
        last = Map.entry(key, value);
      }
      return value;
    } finally {
      turn.unlock();
    }
  }

  private @Nullable V known(K key) {
    var entry = last;
    return entry != null && entry.getKey().equals(key) ? entry.getValue() : null;
  }

  private void awaitTurn(Progress progress) {
    try {
      while (!turn.tryLock(CANCEL_CHECK_MS, TimeUnit.MILLISECONDS)) {
        progress.checkCancelled();
      }
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
