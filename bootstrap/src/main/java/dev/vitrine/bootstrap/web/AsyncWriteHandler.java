package dev.vitrine.bootstrap.web;

import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * Frees a request's thread at once, and sends the response as fast as the client reads it. When too many bytes are
 * waiting, up to 50 threads wait for their clients. Any further slow client is dropped.
 */
final class AsyncWriteHandler extends Handler.Wrapper {
    private static final int MAX_BYTES_EACH = 8 << 20;
    private static final int MAX_WAITING_THREADS = 50;

    /** A response this small is never what fills the memory, so it is always taken. */
    private static final int SMALL_BYTES = 64 * 1024;

    private final long maxBytes = Runtime.getRuntime().maxMemory() / 8;
    private final AtomicLong bytes = new AtomicLong();
    private final Semaphore threads = new Semaphore(MAX_WAITING_THREADS);

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        var deferred = new Deferred(request, response);
        return super.handle(
                request,
                deferred,
                Callback.from(
                        callback.getInvocationType(), () -> callback.completeWith(deferred.sent), callback::failed));
    }

    private final class Deferred extends Response.Wrapper {
        private final AtomicLong ownBytes = new AtomicLong();
        private volatile CompletableFuture<Void> sent = CompletableFuture.completedFuture(null);

        Deferred(Request request, Response response) {
            super(request, response);
        }

        @Override
        public void write(boolean last, @Nullable ByteBuffer content, Callback callback) {
            int size = BufferUtil.length(content);
            long own = ownBytes.get() + size;
            if (sent.isCompletedExceptionally()) {
                callback.completeWith(sent);
            } else if (own <= SMALL_BYTES || (own <= MAX_BYTES_EACH && bytes.get() < maxBytes)) {
                count(size);
                queue(
                        last,
                        content == null
                                ? BufferUtil.EMPTY_BUFFER
                                : ByteBuffer.allocate(size).put(content).flip(),
                        () -> count(-size));
                callback.succeeded();
            } else if (threads.tryAcquire()) {
                queue(last, requireNonNullElse(content, BufferUtil.EMPTY_BUFFER), threads::release);
                callback.completeWith(sent);
            } else {
                callback.failed(new EofException("Too many slow clients"));
            }
        }

        private void queue(boolean last, ByteBuffer content, Runnable afterwards) {
            sent = sent.thenCompose(earlier ->
                            Callback.Completable.with(done -> getWrapped().write(last, content, done)))
                    .whenComplete((none, failure) -> afterwards.run());
        }

        private void count(int change) {
            ownBytes.addAndGet(change);
            bytes.addAndGet(change);
        }
    }
}
