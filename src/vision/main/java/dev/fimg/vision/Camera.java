package dev.fimg.vision;

import dev.fimg.image.Bitmap;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Frames from a camera or a video file, each a new RGB8 bitmap that the caller closes.
 *
 * <p>For live work, {@link #start} it and {@link #poll} for the latest frame; those that you are too slow for are
 * dropped. To see every frame of a file, {@link #read} instead.
 *
 * <p>Threads may share a camera, and any of them may close it. A started one runs until it is closed. Any use after
 * closing throws {@link IllegalStateException}, as does a wait that the closing ends.
 */
public final class Camera implements AutoCloseable {
    private final Capture capture;
    private @Nullable Grabber grabber;
    private boolean readToEnd;
    private boolean closed;

    private Camera(Capture capture) {
        this.capture = capture;
    }

    /**
     * Opens a device, counted from 0, at the size that it chooses.
     *
     * @throws IOException if it is absent, in use or forbidden
     */
    public static Camera open(int device) throws IOException {
        return new Camera(Capture.ofDevice(device, null));
    }

    /** Opens a device and asks it for a size. If it gives another, its frames are scaled and cropped to cover this. */
    public static Camera open(int device, int width, int height) throws IOException {
        return new Camera(Capture.ofDevice(device, new Capture.Size(width, height)));
    }

    /**
     * Opens a video file. On Linux that is Motion JPEG in AVI.
     *
     * @throws IOException if it cannot be read, is cut short or has another format
     */
    public static Camera open(Path video) throws IOException {
        return new Camera(Capture.ofFile(video, null));
    }

    /** Opens a video file whose frames are scaled and cropped to cover a size. */
    public static Camera open(Path video, int width, int height) throws IOException {
        return new Camera(Capture.ofFile(video, new Capture.Size(width, height)));
    }

    /** Starts to capture on a thread of its own. A file plays at its frame rate. Starting again does nothing. */
    public synchronized void start() {
        requireOpen();
        if (grabber == null) {
            grabber = Grabber.start(capture);
        }
    }

    /**
     * The latest frame, if it has not been taken yet. It never waits.
     *
     * @throws IOException if capture has stopped, because the device failed or the file is damaged
     * @throws IllegalStateException before {@link #start}
     */
    public Optional<Bitmap> poll() throws IOException {
        return Optional.ofNullable(started().take());
    }

    /** As {@link #poll()}, but waits for a new frame until the timeout passes or the file ends. */
    public Optional<Bitmap> poll(Duration timeout) throws IOException, InterruptedException {
        started().await(TimeUnit.NANOSECONDS.convert(timeout));
        return poll();
    }

    /**
     * Reads the next frame on this thread, so that none is dropped. It is empty at the end of a file.
     *
     * @throws IOException if the device failed or this frame is damaged; the next may be read all the same
     * @throws IllegalStateException after {@link #start}
     */
    public Optional<Bitmap> read() throws IOException {
        synchronized (this) {
            requireOpen();
            if (grabber != null) {
                throw new IllegalStateException("Camera is started, so its thread reads the frames; use poll");
            }
        }
        Bitmap frame = capture.read();
        synchronized (this) {
            readToEnd |= frame == null;
        }
        return Optional.ofNullable(frame);
    }

    /** Whether a file has reached its end, and its last frame has been taken. A device never ends. */
    public synchronized boolean hasEnded() {
        requireOpen();
        return grabber == null ? readToEnd : grabber.hasEnded();
    }

    /** Ends the thread, after the frame that it is reading, and frees the device. Closing again does nothing. */
    @Override
    public void close() {
        Grabber running;
        synchronized (this) {
            closed = true;
            running = grabber;
        }
        if (running != null) {
            running.stop();
        }
        capture.close();
    }

    private synchronized Grabber started() {
        requireOpen();
        if (grabber == null) {
            throw new IllegalStateException("Camera is not started; call start first, or use read");
        }
        return grabber;
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException(Capture.CLOSED);
        }
    }
}
