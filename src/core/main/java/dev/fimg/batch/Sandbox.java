package dev.fimg.batch;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.ImageInfo;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.Pages;
import dev.fimg.image.Bitmap;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * A pool of worker processes that decode, so that a hostile or damaged file cannot crash, hang or exhaust this one.
 * Any number of threads may use it.
 *
 * <p>A worker that crashes is replaced, and the call gets a {@link DamagedImageException}. One that runs out of time or
 * memory gives a {@link LimitExceededException}. Workers end with this process. A recipe's ops must have a text form,
 * and a codec of your own must be a service on the class path.
 */
public final class Sandbox implements AutoCloseable {
    /** Immutable settings of a sandbox. */
    public static final class Options {
        final int workers;
        final long memoryLimit;
        final boolean shared;
        final List<String> javaOptions;

        private Options(int workers, long memoryLimit, boolean shared, List<String> javaOptions) {
            this.workers = workers;
            this.memoryLimit = memoryLimit;
            this.shared = shared;
            this.javaOptions = javaOptions;
        }

        /** Up to a worker for each core, each with 4 GiB and one call at a time. */
        public static Options defaults() {
            return new Options(Runtime.getRuntime().availableProcessors(), 4L << 30, false, List.of());
        }

        /**
         * One worker for all calls at once, with the machine's memory, which is the cheapest way to run a batch of your
         * own files. If it crashes, each call that was under way is run again alone.
         */
        public static Options shared() {
            return new Options(1, MemoryGate.available(), true, List.of());
        }

        /** The most workers that each run one call. Further calls wait. */
        public Options withWorkers(int workers) {
            if (workers < 1) {
                throw new IllegalArgumentException("a sandbox needs at least 1 worker, not " + workers);
            }
            return new Options(workers, memoryLimit, shared, javaOptions);
        }

        /**
         * The bytes that a worker may take beyond what it starts with, from 64 MiB. Native memory counts only on Linux
         * with the natives jar.
         */
        public Options withMemoryLimit(long bytes) {
            if (bytes < 64 << 20) {
                throw new IllegalArgumentException("a worker needs at least 64 MiB, not " + bytes + " bytes");
            }
            return new Options(workers, bytes, shared, javaOptions);
        }

        /** More options for a worker's JVM, such as a {@code -cp} where fimg's jars are not plain files. */
        public Options withJavaOptions(List<String> options) {
            return new Options(workers, memoryLimit, shared, List.copyOf(options));
        }
    }

    private final WorkerPool pool;
    private final Duration timeout;

    private Sandbox(WorkerPool pool, Duration timeout) {
        this.pool = pool;
        this.timeout = timeout;
    }

    /** Starts with the default options and 120 seconds a call. */
    public static Sandbox start() throws IOException {
        return start(Options.defaults());
    }

    /** Starts the first worker, without waiting for it. */
    public static Sandbox start(Options options) throws IOException {
        return new Sandbox(new WorkerPool(options), Duration.ofMinutes(2));
    }

    /**
     * The same workers under another time limit; closing either sandbox closes both. Waiting for a worker, for memory
     * or for your own streams does not count.
     */
    public Sandbox withTimeout(Duration timeout) {
        if (timeout.isNegative() || timeout.isZero()) {
            throw new IllegalArgumentException("a timeout must be above 0");
        }
        return new Sandbox(pool, timeout);
    }

    /** Does what {@link Recipe#run} does, in a worker. */
    public Result run(Recipe recipe, Source source, Sink sink) throws IOException {
        return converter().run(recipe, source, sink);
    }

    /** Loads a bitmap, which the caller closes. Only its pixels and metadata enter this process. */
    public Bitmap load(Source source) throws IOException {
        return load(source, LoadOptions.defaults());
    }

    /** Loads a bitmap with options. */
    public Bitmap load(Source source, LoadOptions options) throws IOException {
        return call(
                source,
                Recipe.of().from(options),
                call -> call.load(call.opening(Message.Kind.LOAD), options.limits(), new ArrayList<>()));
    }

    /** Reads the header in a worker. A stream is read to its end. */
    public ImageInfo info(Source source) throws IOException {
        return info(source, LoadOptions.defaults());
    }

    /** Reads the header, with the options' format hint, page and orientation rule. Their resize is not applied. */
    public ImageInfo info(Source source, LoadOptions options) throws IOException {
        return call(
                source,
                Recipe.of().from(options),
                call -> HeaderTransfer.info(call.query(call.opening(Message.Kind.INFO))));
    }

    /**
     * Opens a file of pages, frames or icon entries in a worker. The source is in use until the caller closes the
     * result.
     *
     * <p>Opening, and each {@code count}, {@code info} and {@code read}, is one call with its own time limit. Between
     * calls the worker serves others, and the open file takes some of its memory. If the worker dies, another opens the
     * file again, so the pages can still be used after a call that failed.
     */
    public Pages pages(Source source) throws IOException {
        return pages(source, LoadOptions.defaults());
    }

    /** Opens pages as {@link #pages(Source)} does, with options that apply to each. */
    public Pages pages(Source source, LoadOptions options) throws IOException {
        return RemotePages.open(pool, timeout, source, options);
    }

    /** Whether workers give up the network, starting programs and writing files, as they do on Linux with seccomp. */
    public boolean isConfined() throws IOException {
        return pool.run(WorkerProcess::isConfined, "the sandbox");
    }

    Converter converter() {
        return (task, source, receiver) -> call(source, task.recipe(), call -> {
            try {
                return call.convert(task, receiver);
            } catch (Link.Broken e) {
                // The second try waits for a worker, whose holder may be waiting for this memory.
                receiver.reserve(0);
                throw e;
            }
        });
    }

    private <T> T call(Source source, Recipe recipe, RemoteCall.Request<T> request) throws IOException {
        String text = recipe.toText();
        try (SeekableByteChannel channel =
                RemoteCall.openWhole(source, recipe.loadOptions().limits())) {
            return pool.run(
                    worker -> {
                        try (RemoteCall call = new RemoteCall(worker, timeout, text, source, channel)) {
                            return request.send(call);
                        }
                    },
                    source.name());
        }
    }

    /** Ends the workers. Calls under way fail. */
    @Override
    public void close() {
        pool.close();
    }
}
