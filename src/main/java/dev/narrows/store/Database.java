package dev.narrows.store;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Runs SQL, and turns a database that fails into {@code STORE_UNAVAILABLE}. During an outage one
 * caller at a time tries the database and all others are refused at once, so that request threads
 * do not pile up behind a connection time-out.
 */
final class Database {
  private static final Logger LOG = LoggerFactory.getLogger(Database.class);

  private final JdbcClient jdbc;
  private final TransactionTemplate transactions;
  private final AtomicBoolean down = new AtomicBoolean();
  private final Semaphore trial = new Semaphore(1);

  /** Writers wait here rather than in the database, where each would hold a connection. */
  private final ReentrantLock writer = new ReentrantLock(true);

  Database(DataSource source) {
    jdbc = JdbcClient.create(source);
    transactions = new TransactionTemplate(new JdbcTransactionManager(source));
  }

  boolean isUp() {
    return !down.get();
  }

  <T> T read(Function<JdbcClient, T> work) {
    boolean onTrial = down.get();
    if (onTrial && !trial.tryAcquire()) {
      throw unavailable();
    }
    try {
      T result = work.apply(jdbc);
      if (onTrial && down.getAndSet(false)) {
        LOG.info("The map store answers again.");
      }
      return result;
    } catch (DataAccessException | TransactionException e) {
      if (!down.getAndSet(true)) {
        LOG.warn(
            "The map store failed: {}", NestedExceptionUtils.getMostSpecificCause(e).toString());
      }
      throw unavailable();
    } finally {
      if (onTrial) {
        trial.release();
      }
    }
  }

  /** Runs one transaction, after every other replica's, and returns once it is committed. */
  boolean write(Predicate<JdbcClient> work) {
    if (down.get()) {
      // Trying the database outside the lock keeps an outage from queueing the writers.
      revision();
    }
    writer.lock();
    try {
      if (down.get()) {
        throw unavailable();
      }
      return read(
          sql ->
              Boolean.TRUE.equals(
                  transactions.execute(
                      status -> {
                        // Random, because a counter repeats its values after a backup is restored.
                        sql.sql("UPDATE store_revision SET revision = ?")
                            .param(ThreadLocalRandom.current().nextLong())
                            .update();
                        return work.test(sql);
                      })));
    } finally {
      writer.unlock();
    }
  }

  /** A number that changes with every write. */
  long revision() {
    return read(sql -> sql.sql("SELECT revision FROM store_revision").query(Long.class).single());
  }

  private static Failure unavailable() {
    return new Failure(
        FailureCode.STORE_UNAVAILABLE,
        "The map store is unavailable. Cached and inline maps still plan; try again shortly.");
  }
}
