package dev.fimg.batch;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Threads that work through a list of jobs, and hand the outcomes to the thread that started them. */
final class Workers implements AutoCloseable {
    private final List<Thread> threads = new ArrayList<>();
    private final BlockingQueue<Supplier<Outcome>> outcomes = new LinkedBlockingQueue<>();
    private final AtomicInteger nextJob = new AtomicInteger();
    private volatile boolean stopping;

    Workers(int count, List<Job> jobs, JobRunner runner) {
        for (int i = 0; i < Math.min(count, jobs.size()); i++) {
            threads.add(new Thread(() -> work(jobs, runner), "fimg-batch-" + i));
        }
        threads.forEach(Thread::start);
    }

    private void work(List<Job> jobs, JobRunner runner) {
        try {
            for (int i = nextJob.getAndIncrement(); i < jobs.size() && !stopping; i = nextJob.getAndIncrement()) {
                Outcome outcome = runner.run(jobs.get(i));
                outcomes.add(() -> outcome);
            }
        } catch (Error notOfOneFile) {
            outcomes.add(() -> {
                throw notOfOneFile;
            });
        }
    }

    /** Waits for the next job to end. */
    Outcome next() throws InterruptedIOException {
        try {
            return outcomes.take().get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the batch was interrupted; run it again to resume");
        }
    }

    /** Starts no more jobs, stops those under way and waits for them, so that nothing is written afterwards. */
    @Override
    public void close() {
        stopping = true;
        threads.forEach(Thread::interrupt);
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
