package dev.narrows.bench.drill;

import dev.narrows.bench.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BooleanSupplier;

/** What became of the soak's requests of one kind. */
final class SoakKind {
  private static final int MOST_FAULTS_KEPT = 10;

  /** Random ends are sometimes cut off, but a soak of refusals would prove nothing. */
  private static final double LEAST_SHARE_ANSWERED = 0.8;

  private final Drill drill;
  private final String name;
  private final Tally tally = new Tally();
  private final DoubleAdder millis = new DoubleAdder();
  private final AtomicInteger judged = new AtomicInteger();
  private final AtomicInteger unsafe = new AtomicInteger();
  private final AtomicInteger faults = new AtomicInteger();

  SoakKind(Drill drill, String name) {
    this.drill = drill;
    this.name = name;
  }

  /** Counts an answer. The judge throws at an unsafe one, and says whether it was new. */
  void add(String request, Client.Answer answer, BooleanSupplier judge) {
    tally.add(answer);
    millis.add(answer.millis());
    try {
      if (answer.ok() && judge.getAsBoolean()) {
        judged.incrementAndGet();
      } else if (!answer.ok() && answer.status() != 422 && answer.status() != 503) {
        keep(request, answer, answer.outcome());
      }
    } catch (AssertionError e) {
      judged.incrementAndGet();
      unsafe.incrementAndGet();
      keep(request, answer, e.getMessage());
    }
  }

  void report() {
    drill.check(
        name + ": only 200, 422 and 503, and mostly 200",
        tally + ", mean " + Table.number(millis.sum() / tally.total()) + " ms",
        tally.only("200", "422", "503")
            && tally.count("200") >= LEAST_SHARE_ANSWERED * tally.total());
    drill.check(
        name + ": safe",
        unsafe + " unsafe of " + judged + " distinct replies",
        unsafe.get() == 0 && judged.get() > 0);
  }

  /** Leaves the first few faults beside the logs. */
  private void keep(String request, Client.Answer answer, String why) {
    int number = faults.incrementAndGet();
    if (number <= MOST_FAULTS_KEPT) {
      Path file = drill.folder().resolve(name.replace(' ', '-') + "-" + number + ".txt");
      try {
        Files.writeString(file, String.join("\n\n", why, request, answer.body()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
