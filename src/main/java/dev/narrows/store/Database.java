package dev.narrows.store;

import com.zaxxer.hikari.HikariDataSource;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import java.sql.SQLException;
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
import org.sqlite.SQLiteException;

/**
 * Runs SQL, and turns a database that fails into {@code STORE_UNAVAILABLE}. During an outage one
 * caller at a time tries the database and all others are refused at once, so that request threads
 * do not pile up behind a connection time-out. A database that is read-only still serves reads.
 */
final class Database {
  private static final Logger LOG = LoggerFactory.getLogger(Database.class);

  /** PostgreSQL's SQLSTATE for a write in a read-only transaction, as on a standby. */
  private static final String READ_ONLY_STATE = "25006";

  private final DataSource source;
  private final JdbcClient jdbc;
  private final TransactionTemplate transactions;
  private final AtomicBoolean down = new AtomicBoolean();
  private final AtomicBoolean readOnly = new AtomicBoolean();
  private final Semaphore trial = new Semaphore(1);

  /** Writers wait here rather than in the database, where each would hold a connection. */
  private final ReentrantLock writer = new ReentrantLock(true);

  Database(DataSource source) {
    this.source = source;
    jdbc = JdbcClient.create(source);
    transactions = new TransactionTemplate(new JdbcTransactionManager(source));
  }

  /** Whether the database answered, and would take a write, when last tried. */
  boolean isUp() {
    return !down.get() && !readOnly.get();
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
      Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
      if (meansReadOnly(cause)) {
        throw refuseWrite(cause);
      }
      if (!down.getAndSet(true)) {
        LOG.warn("The map store failed: {}", cause.toString());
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

  /** Tries a write that matches no row, and so changes nothing and locks no row. */
  void checkWritable() {
    // SQLite would make this wait for a write that is under way.
    if (writer.tryLock()) {
      try {
        jdbc.sql("UPDATE store_revision SET revision = 0 WHERE 1 = 0").update();
        if (readOnly.getAndSet(false)) {
          LOG.info("The map store takes writes again.");
        }
      } catch (DataAccessException e) {
        throw refuseWrite(NestedExceptionUtils.getMostSpecificCause(e));
      } finally {
        writer.unlock();
      }
    }
  }

  private static boolean meansReadOnly(Throwable cause) {
    return cause instanceof SQLiteException sqlite
        ? sqlite.getResultCode().name().startsWith("SQLITE_READONLY")
        : cause instanceof SQLException sql && READ_ONLY_STATE.equals(sql.getSQLState());
  }

  private Failure refuseWrite(Throwable cause) {
    if (!readOnly.getAndSet(true)) {
      LOG.warn("The map store takes no writes: {}", cause.toString());
    }
    // A connection stays read-only after the database has changed back, or has failed over.
    if (source instanceof HikariDataSource pool) {
      pool.getHikariPoolMXBean().softEvictConnections();
    }
    return new Failure(
        FailureCode.STORE_UNAVAILABLE,
        "The map store is read-only. Stored maps still plan; try the change again later.");
  }

  private static Failure unavailable() {
    return new Failure(
        FailureCode.STORE_UNAVAILABLE,
        "The map store is unavailable. Cached and inline maps still plan; try again shortly.");
  }
}
