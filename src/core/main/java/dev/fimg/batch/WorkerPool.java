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

    /** A worker can die of another call, an earlier file or the system, so a file is blamed only at the second time. */
    <T> T run(Use<T> use, String name) throws IOException {
        try {
            return options.shared ? use.on(common().ready()) : alone(use, false);
        } catch (Link.Broken first) {
            try {
                return alone(use, true);
            } catch (Link.Broken second) {
                requireOpen();
                throw new DamagedImageException(
                        name + ": the decoder crashed on it, or needed more memory than its worker may have;"
                                + " get a fresh copy, or save it again with another tool");
            }
        }
    }

    private <T> T alone(Use<T> use, boolean fresh) throws IOException {
        try {
            places.acquire();
        } catch (InterruptedException e) {
            throw Link.interrupted();
        }
        WorkerProcess worker = null;
        try {
            worker = fresh ? launch() : take();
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

    private synchronized WorkerProcess take() throws IOException {
        idle.removeIf(worker -> !worker.isAlive());
        return idle.isEmpty() ? launch() : idle.pop();
    }

    private synchronized void giveBack(WorkerProcess worker) {
        if (idle.size() < options.workers) {
            idle.push(worker);
        } else {
            worker.kill();
        }
    }

    private synchronized WorkerProcess launch() throws IOException {
        requireOpen();
        started.removeIf(worker -> !worker.isAlive());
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
        started.forEach(WorkerProcess::kill);
    }
}
