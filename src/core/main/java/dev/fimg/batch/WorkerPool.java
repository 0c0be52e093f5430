package dev.fimg.batch;

import dev.fimg.format.DamagedImageException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Hands out workers, replaces those that die, and finds out whose fault that was. */
final class WorkerPool {
    interface Use<T> {
        T on(WorkerProcess worker) throws IOException;
    }

    private final Sandbox.Options options;
    private final Semaphore places;
    private final Deque<WorkerProcess> idle = new ArrayDeque<>();
    private final Set<WorkerProcess> started = new HashSet<>();
    private @Nullable WorkerProcess common;
    private boolean closed;

    WorkerPool(Sandbox.Options options) throws IOException {
        this.options = options;
        places = new Semaphore(options.workers, true);
        idle.add(launch());
    }

    <T> T run(Use<T> use, String name) throws IOException {
        return run(null, use, name);
    }

    /**
     * Runs on the wanted worker, if that still lives. A worker can die of another call, an earlier file or the system,
     * so a file is blamed only at the second time.
     */
    <T> T run(@Nullable WorkerProcess wanted, Use<T> use, String name) throws IOException {
        try {
            if (options.shared) {
                return use.on((wanted != null && wanted.isAlive() ? wanted : common()).ready());
            }
            return alone(wanted, use, false);
        } catch (Link.Broken first) {
            try {
                return alone(null, use, true);
            } catch (Link.Broken second) {
                requireOpen();
                throw new DamagedImageException(
                        name + ": the decoder crashed on it, or needed more memory than its worker may have;"
                                + " get a fresh copy, or save it again with another tool");
            }
        }
    }

    private <T> T alone(@Nullable WorkerProcess wanted, Use<T> use, boolean fresh) throws IOException {
        try {
            places.acquire();
        } catch (InterruptedException e) {
            throw Link.interrupted();
        }
        WorkerProcess worker = null;
        try {
            worker = fresh ? launch() : await(wanted);
            return use.on(worker.ready());
        } finally {
            if (worker != null) {
                giveBack(worker);
            }
            places.release();
        }
    }

    private synchronized WorkerProcess common() throws IOException {
        if (common == null || !common.isAlive()) {
            common = take();
        }
        return common;
    }

    /** Whoever has the wanted worker is in a call, and gives it back after that. */
    private synchronized WorkerProcess await(@Nullable WorkerProcess wanted) throws IOException {
        while (wanted != null && wanted.isAlive()) {
            if (idle.remove(wanted)) {
                return wanted;
            }
            try {
                wait();
            } catch (InterruptedException e) {
                throw Link.interrupted();
            }
        }
        return take();
    }

    /** Open pages are tied to their workers, so they are spread over as many as there may be. */
    private synchronized WorkerProcess take() throws IOException {
        forgetTheDead();
        WorkerProcess freest = null;
        for (WorkerProcess worker : idle) {
            if (freest == null || worker.openPages.get() < freest.openPages.get()) {
                freest = worker;
            }
        }
        if (freest == null || (freest.openPages.get() > 0 && started.size() < options.workers)) {
            return launch();
        }
        idle.remove(freest);
        return freest;
    }

    private synchronized void forgetTheDead() {
        started.removeIf(worker -> !worker.isAlive());
        idle.retainAll(started);
    }

    private synchronized void giveBack(WorkerProcess worker) {
        notifyAll();
        forgetTheDead();
        if (idle.size() < options.workers) {
            idle.push(worker);
        } else {
            worker.kill();
        }
    }

    private synchronized WorkerProcess launch() throws IOException {
        requireOpen();
        forgetTheDead();
        WorkerProcess worker = new WorkerProcess(options);
        started.add(worker);
        return worker;
    }

    private synchronized void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the sandbox is closed");
        }
    }

    synchronized void close() {
        closed = true;
        started.forEach(WorkerProcess::dismiss);
    }
}
