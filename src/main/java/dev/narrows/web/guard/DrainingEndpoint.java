package dev.narrows.web.guard;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.tomcat.util.net.NioChannel;
import org.apache.tomcat.util.net.NioEndpoint;
import org.apache.tomcat.util.net.SocketWrapperBase;

/**
 * Tomcat's listener, able to stop without dropping a caller. Tomcat's own graceful stop finishes
 * the requests that have reached a servlet, but resets the connections that the kernel has accepted
 * for it, and those whose request it has not yet read. Their callers cannot tell whether the
 * request ran, so a proxy does not send it again.
 */
final class DrainingEndpoint extends NioEndpoint {
  private static final Duration LULL = Duration.ofMillis(50);
  private static final Duration LONGEST_WAIT_FOR_LULL = Duration.ofMillis(250);
  private static final Duration IDLE = Duration.ofMillis(300);

  private final CountDownLatch portClosed = new CountDownLatch(1);
  private volatile boolean draining;

  /**
   * Closes the port, then serves the open connections until they are gone or the time is up. Tomcat
   * adds {@code Connection: close} to their replies, since the port is closed.
   */
  void drain(Duration patience) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    if (!(getServerSocket() instanceof ServerSocketChannel port
        && port.getLocalAddress() instanceof InetSocketAddress address)) {
      return;
    }
    draining = true;
    wakeAcceptor(address);
    portClosed.await(patience.toNanos(), TimeUnit.NANOSECONDS);
    Map<SocketWrapperBase<NioChannel>, Long> idleSince = new HashMap<>();
    for (long now; !getConnections().isEmpty() && (now = System.nanoTime()) - deadline < 0; ) {
      for (SocketWrapperBase<NioChannel> connection : getConnections()) {
        idleSince.putIfAbsent(connection, now);
        if (!isIdle(connection)) {
          idleSince.remove(connection);
        } else if (now - idleSince.getOrDefault(connection, now) > IDLE.toNanos()) {
          connection.close();
        }
      }
      Thread.sleep(10);
    }
  }

  private static void wakeAcceptor(InetSocketAddress address) {
    InetAddress host = address.getAddress();
    try (Socket socket = new Socket()) {
      socket.connect(
          new InetSocketAddress(
              host.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : host,
              address.getPort()),
          (int) LONGEST_WAIT_FOR_LULL.toMillis());
    } catch (IOException expected) {
      // The port is busy or already closed, so another caller has woken it.
    }
  }

  private static boolean isIdle(SocketWrapperBase<NioChannel> connection) {
    // A thread holds the lock while it serves a request. A request that is half read has a
    // processor.
    if (!connection.getLock().tryLock()) {
      return false;
    }
    try {
      SocketChannel channel = connection.getSocket().getIOChannel();
      return channel != null
          && channel.socket().getInputStream().available() == 0
          && connection.getCurrentProcessor() == null;
    } catch (IOException closed) {
      return false;
    } finally {
      connection.getLock().unlock();
    }
  }

  @Override
  protected SocketChannel serverSocketAccept() throws Exception {
    if (!draining) {
      return super.serverSocketAccept();
    }
    List<SocketChannel> callers = acceptLastCallers((ServerSocketChannel) getServerSocket());
    closeServerSocketGraceful();
    for (SocketChannel caller : callers) {
      if (!setSocketOptions(caller)) {
        caller.close();
      }
    }
    portClosed.countDown();
    // The acceptor has been told to stop, and discards what it gets.
    return SocketChannel.open();
  }

  /**
   * Empties the kernel's queue and closes the port straight after. Only a caller who connects in
   * the microseconds between the two is reset, so it first waits for a lull. Holding the last
   * callers meanwhile brings one about, as clients send no more until they are answered.
   */
  private static List<SocketChannel> acceptLastCallers(ServerSocketChannel port)
      throws IOException, InterruptedException {
    List<SocketChannel> callers = new ArrayList<>();
    try (port) {
      port.configureBlocking(false);
      long start = System.nanoTime();
      long lastCall = start;
      while (true) {
        long now = System.nanoTime();
        boolean due =
            now - lastCall > LULL.toNanos() || now - start > LONGEST_WAIT_FOR_LULL.toNanos();
        SocketChannel caller = port.accept();
        if (caller != null) {
          callers.add(caller);
          lastCall = now;
        } else if (due) {
          return callers;
        } else {
          Thread.sleep(1);
        }
      }
    }
  }

  /** Tomcat would connect to the port to wake the acceptor, and warn that it is closed. */
  @Override
  protected void unlockAccept() {
    if (getServerSocket() != null && getServerSocket().isOpen()) {
      super.unlockAccept();
    }
  }
}
