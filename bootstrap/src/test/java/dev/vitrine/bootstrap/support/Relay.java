package dev.vitrine.bootstrap.support;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Passes a loopback port on to another, until a test cuts it or makes it fall silent. */
public final class Relay implements AutoCloseable {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final ServerSocket entrance = new ServerSocket(0, 200, InetAddress.getLoopbackAddress());
    private volatile State state = State.OPEN;

    public Relay(int target) throws IOException {
        threads.submit(() -> {
            while (true) {
                Socket near = entrance.accept();
                var far = new Socket(InetAddress.getLoopbackAddress(), target);
                threads.submit(() -> pass(near, far));
                threads.submit(() -> pass(far, near));
            }
        });
    }

    public int port() {
        return entrance.getLocalPort();
    }

    public void become(State next) throws IOException {
        state = next;
        if (next != State.SILENT) {
            for (Socket socket : sockets) {
                socket.close();
            }
        }
    }

    @Override
    public void close() throws IOException {
        become(State.CUT);
        entrance.close();
        threads.shutdownNow();
    }

    private Void pass(Socket from, Socket to) throws IOException {
        sockets.add(from);
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[65_536];
            int count;
            while (state != State.CUT && (count = from.getInputStream().read(buffer)) > 0) {
                to.getOutputStream().write(buffer, 0, state == State.OPEN ? count : 0);
            }
        }
        return null;
    }

    public enum State {
        OPEN,
        CUT,
        SILENT
    }
}
