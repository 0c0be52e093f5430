package dev.fimg.batch;

import dev.fimg.format.Format;
import dev.fimg.format.ImageInfo;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.Pages;
import dev.fimg.format.internal.ForeignPages;
import dev.fimg.image.Bitmap;
import dev.fimg.io.Source;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Pages whose decoder stays in a worker between calls. Each call is an ordinary one that names the whole source, so a
 * new worker can carry on from one that died.
 */
final class RemotePages implements ForeignPages {
    private static final AtomicLong LAST_ID = new AtomicLong();

    private final long id = LAST_ID.incrementAndGet();
    private final WorkerPool pool;
    private final Duration timeout;
    private final Source source;
    private final String recipe;
    private final Limits limits;
    private final SeekableByteChannel channel;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Format format;
    private @Nullable WorkerProcess home;
    private boolean closed;

    private RemotePages(WorkerPool pool, Duration timeout, Source source, LoadOptions options) throws IOException {
        this.pool = pool;
        this.timeout = timeout;
        this.source = source;
        recipe = Recipe.of().from(options).toText();
        limits = options.limits();
        channel = RemoteCall.openWhole(source, limits);
        try {
            format = query(Message.Kind.OPEN_PAGES, 0, HeaderTransfer::format);
        } catch (IOException | RuntimeException | Error e) {
            close();
            throw e;
        }
    }

    static Pages open(WorkerPool pool, Duration timeout, Source source, LoadOptions options) throws IOException {
        return new RemotePages(pool, timeout, source, options);
    }

    @Override
    public Format format() {
        return format;
    }

    @Override
    public int count() throws IOException {
        return query(Message.Kind.COUNT_PAGES, 0, done -> done.upTo(Integer.MAX_VALUE));
    }

    @Override
    public ImageInfo info(int page) throws IOException {
        return query(Message.Kind.PAGE_INFO, page, HeaderTransfer::info);
    }

    @Override
    public Bitmap read(int page) throws IOException {
        return call(
                call -> call.load(call.opening(Message.Kind.READ_PAGE).add(id).add(page), limits, warnings));
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private interface Answer<T> {
        T readFrom(Message done) throws Link.Broken;
    }

    private <T> T query(Message.Kind kind, int page, Answer<T> answer) throws IOException {
        return call(call -> {
            Message done = call.query(call.opening(kind).add(id).add(page));
            T result = answer.readFrom(done);
            done.moveTextsTo(warnings);
            return result;
        });
    }

    private <T> T call(RemoteCall.Request<T> request) throws IOException {
        if (closed) {
            throw new IllegalStateException("these pages are closed");
        }
        return pool.run(
                home,
                worker -> {
                    if (worker != home) {
                        leaveHome();
                        home = worker;
                        worker.openPages.incrementAndGet();
                    }
                    try (RemoteCall call = new RemoteCall(worker, timeout, recipe, source, channel)) {
                        return request.send(call);
                    }
                },
                source.name());
    }

    /** It decodes nothing, so it does not wait for its turn. */
    private void leaveHome() {
        WorkerProcess worker = home;
        home = null;
        if (worker == null || !worker.isAlive()) {
            return;
        }
        worker.openPages.decrementAndGet();
        // Tidying up after an interrupt must not cost a worker.
        boolean interrupted = Thread.interrupted();
        try (RemoteCall call = new RemoteCall(worker, timeout, recipe, source, channel)) {
            call.query(new Message(Message.Kind.CLOSE_PAGES).add(id));
        } catch (IOException e) {
            worker.kill();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            try (channel) {
                leaveHome();
            }
        }
    }
}
