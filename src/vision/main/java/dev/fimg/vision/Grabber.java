package dev.fimg.vision;

import dev.fimg.image.Bitmap;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A thread that reads a capture, and the one frame that it holds for whoever asks next. */
final class Grabber {
    private final Capture capture;
    private final Thread thread = new Thread(this::run, "fimg-camera");
    private @Nullable Bitmap latest;
    private @Nullable Throwable failure;
    private boolean exhausted;
    private boolean stopped;

    private Grabber(Capture capture) {
        this.capture = capture;
    }

    static Grabber start(Capture capture) {
        Grabber grabber = new Grabber(capture);
        grabber.thread.setDaemon(true);
        grabber.thread.start();
        return grabber;
    }

    private void run() {
        try {
            long due = System.nanoTime();
            for (Bitmap frame = capture.read(); frame != null; frame = capture.read()) {
                due += capture.nanosPerFrame();
                if (!offer(frame, due)) {
                    break;
                }
            }
            end(null);
        } catch (IOException | InterruptedException | RuntimeException | Error e) {
            end(e);
        }
    }

    /** Replaces the frame, and waits until the next is due. False means stop. */
    private synchronized boolean offer(Bitmap frame, long nextDue) throws InterruptedException {
        drop();
        latest = frame;
        notifyAll();
        for (long left = nextDue - System.nanoTime(); left > 0 && !stopped; left = nextDue - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        return !stopped;
    }

    private synchronized void end(@Nullable Throwable cause) {
        failure = cause;
        exhausted = true;
        notifyAll();
    }

    /** Waits until {@link #take} has a frame or a failure, or never will. */
    synchronized void await(long nanos) throws InterruptedException {
        long start = System.nanoTime();
        for (long left = nanos;
                left > 0 && latest == null && !exhausted && !stopped;
                left = nanos - (System.nanoTime() - start)) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
    }

    /** The last good frame comes before the failure that followed it. */
    synchronized @Nullable Bitmap take() throws IOException {
        if (stopped) {
            throw new IllegalStateException(Capture.CLOSED);
        }
        Bitmap frame = latest;
        latest = null;
        if (frame == null && failure != null) {
            throw failure instanceof IOException known ? known : new IOException("capture failed: " + failure, failure);
        }
        return frame;
    }

    synchronized boolean hasEnded() {
        return exhausted && latest == null && failure == null;
    }

    /** Returns when the thread is gone, even if the caller is interrupted. */
    void stop() {
        synchronized (this) {
            stopped = true;
            notifyAll();
        }
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        drop();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void drop() {
        if (latest != null) {
            latest.close();
            latest = null;
        }
    }
}
