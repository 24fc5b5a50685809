package dev.narrows.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.sun.management.ThreadMXBean;
import dev.narrows.planning.Failure;
import dev.narrows.web.http.Problem;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The property that every parser must have: whatever is done to a valid input, the outcome is a
 * result or a refusal that the API sends as a 4xx, within a cap on time and memory. The edits are
 * seeded, and a failure prints its input. One line tests a parser:
 *
 * <pre>{@code Mutants.check(1000, List.of(validFile), bytes -> reader.read(bytes));}</pre>
 */
public final class Mutants {
  /** The caps are far above what a small input needs, so only a runaway passes them. */
  private static final Duration MOST_CPU = Duration.ofSeconds(2);

  private static final long MOST_BYTES = 128 << 20;
  private static final Duration HANG = Duration.ofMinutes(2);
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private static final List<String> TOKENS =
      List.of(
          "-1",
          "0",
          "65536",
          "2147483648",
          "99999999999999999999",
          "1e999",
          "1e-999",
          "NaN",
          "null",
          "[",
          "]",
          "{",
          "}",
          "\"",
          ",",
          ":",
          "\n",
          "#",
          "*a",
          "!!x ",
          "\u00FF\u00FF\u00FF\u007F");

  private Mutants() {}

  /** Tests a parser that refuses by throwing a {@link Failure}. */
  public static void check(int runs, List<byte[]> valid, Consumer<byte[]> parser) {
    checkVerdicts(
        runs,
        valid,
        input -> {
          try {
            parser.accept(input);
            return true;
          } catch (Failure refusal) {
            assertThat(Problem.of(refusal).status()).as(refusal.detail()).isBetween(400, 499);
            assertThat(refusal.detail()).hasSizeBetween(10, 1000);
            return false;
          }
        });
  }

  /** Tests a route. The caps see only the sending thread, so here they catch a hang alone. */
  public static void checkRoute(int runs, List<byte[]> valid, Function<byte[], Api.Reply> send) {
    checkVerdicts(
        runs,
        valid,
        input -> {
          Api.Reply reply = send.apply(input);
          assertThat(reply.status()).as(reply.text()).isLessThan(500);
          return reply.status() < 400;
        });
  }

  /** Tests a parser that says true for a result and false for a clean refusal. */
  public static void checkVerdicts(int runs, List<byte[]> valid, Predicate<byte[]> accepts) {
    assertThat(valid).allMatch(accepts);
    AtomicReference<String> current = new AtomicReference<>();
    assertTimeoutPreemptively(
        HANG,
        () -> {
          Random random = new Random(7);
          int accepted = 0;
          for (int run = 0; run < runs; run++) {
            byte[] mutant = valid.get(run % valid.size());
            for (int edits = 1 + random.nextInt(3); edits > 0 && mutant.length > 0; edits--) {
              mutant = mutate(mutant, random);
            }
            current.set("Run " + run + ": " + HexFormat.of().formatHex(mutant));
            try {
              accepted += withinCaps(mutant, accepts) ? 1 : 0;
            } catch (RuntimeException | AssertionError | VirtualMachineError e) {
              throw new AssertionError(current.get(), e);
            }
          }
          assertThat(accepted)
              .as("mutants that were still valid")
              .isBetween(Math.max(1, runs / 200), runs * 9 / 10);
        },
        current::get);
  }

  private static boolean withinCaps(byte[] input, Predicate<byte[]> accepts) {
    long nanos = THREADS.getCurrentThreadCpuTime();
    long bytes = THREADS.getCurrentThreadAllocatedBytes();
    boolean accepted = accepts.test(input);
    assertThat(THREADS.getCurrentThreadAllocatedBytes() - bytes)
        .as("bytes allocated")
        .isLessThan(MOST_BYTES);
    assertThat(Duration.ofNanos(THREADS.getCurrentThreadCpuTime() - nanos)).isLessThan(MOST_CPU);
    return accepted;
  }

  private static byte[] mutate(byte[] file, Random random) {
    StringBuilder text = new StringBuilder(new String(file, StandardCharsets.ISO_8859_1));
    int at = random.nextInt(file.length);
    switch (random.nextInt(7)) {
      case 0 -> text.setLength(at);
      case 1 -> text.delete(at, at + 1 + random.nextInt(4));
      case 2 -> text.insert(at, TOKENS.get(random.nextInt(TOKENS.size())));
      case 3 -> text.setCharAt(at, (char) random.nextInt(256));
      case 4 ->
          text.insert(
              at,
              text.substring(at, Math.min(file.length, at + 20)).repeat(1 + random.nextInt(40)));
      default -> text.setCharAt(at, (char) (text.charAt(at) ^ 1 << random.nextInt(8)));
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}
