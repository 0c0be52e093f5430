package dev.fimg.vision;

import com.sun.jna.Platform;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Resize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.videoio.VideoCapture;
import org.opencv.videoio.Videoio;

/** Owns one of OpenCV's captures, and reads its frames in turn. */
final class Capture {
    static final String CLOSED = "Camera is closed; open it again";

    private static final double USUAL_RATE = 25;
    private static final int STRIP_ROWS = 32;

    /** The size that frames are given. */
    record Size(int width, int height) {
        Size {
            if (width < 1 || height < 1) {
                throw new IllegalArgumentException(
                        "a frame's width and height must be at least 1, were " + width + "x" + height);
            }
        }
    }

    private final VideoCapture video;
    private final String name;
    private final boolean isFile;
    private final @Nullable Size size;
    private final long nanosPerFrame;
    private final Mat decoded = new Mat();
    private long frames;
    private boolean closed;

    private Capture(VideoCapture video, String name, boolean isFile, @Nullable Size size) {
        this.video = video;
        this.name = name;
        this.isFile = isFile;
        this.size = size;
        double rate = video.get(Videoio.CAP_PROP_FPS);
        nanosPerFrame = isFile ? Math.round(1e9 / (rate > 0 && Double.isFinite(rate) ? rate : USUAL_RATE)) : 0;
    }

    static Capture ofDevice(int device, @Nullable Size size) throws IOException {
        if (device < 0) {
            throw new IllegalArgumentException("cameras are numbered from 0, but the device was " + device);
        }
        OpenCv.load();
        String name = "camera " + device;
        VideoCapture video = new VideoCapture();
        if (!video.open(device, Platform.isLinux() ? Videoio.CAP_V4L2 : Videoio.CAP_ANY)) {
            throw new IOException(name + " cannot be opened: " + whyNot(device));
        }
        if (size != null) {
            video.set(Videoio.CAP_PROP_FRAME_WIDTH, size.width());
            video.set(Videoio.CAP_PROP_FRAME_HEIGHT, size.height());
        }
        return new Capture(video, name, false, size);
    }

    private static String whyNot(int device) {
        if (!Platform.isLinux()) {
            return "it is absent, in use or forbidden; plug it in, and let this program use it";
        }
        Path node = Path.of("/dev/video" + device);
        if (!Files.exists(node)) {
            return "there is no " + node + "; plug it in, or try another number, from 0";
        }
        return Files.isWritable(node)
                ? node + " is in use or gives no video; close the program that has it, or try another number"
                : "permission denied on " + node + "; add this user to the video group";
    }

    static Capture ofFile(Path file, @Nullable Size size) throws IOException {
        NativeFile.requireReadable(file);
        AviIndex.require(file);
        OpenCv.load();
        VideoCapture video = new VideoCapture();
        // The Linux build's other readers would take the file for a device, or for the first of a series of images.
        int reader = Platform.isLinux() ? Videoio.CAP_OPENCV_MJPEG : Videoio.CAP_ANY;
        if (!NativeFile.open(file, name -> video.open(name, reader))) {
            video.release();
            throw new UnsupportedFormatException(file + ": not a video that this build of OpenCV reads, which is"
                    + " Motion JPEG in AVI, without sound; " + AviIndex.REMEDY);
        }
        return new Capture(video, file.toString(), true, size);
    }

    /** How long a file shows each frame. It is 0 for a device, which sets its own pace. */
    long nanosPerFrame() {
        return nanosPerFrame;
    }

    /** The next frame, or null at the end of a file. */
    synchronized @Nullable Bitmap read() throws IOException {
        if (closed) {
            throw new IllegalStateException(CLOSED);
        }
        boolean grabbed = video.grab();
        if (!grabbed && isFile) {
            return null;
        }
        frames++;
        if (!grabbed || !decode()) {
            throw isFile
                    ? new DamagedImageException(name + ": frame " + (frames - 1) + " is damaged; " + AviIndex.REMEDY)
                    : new IOException(name + " gives no picture; check that it is plugged in and not in use");
        }
        Bitmap frame = toBitmap(decoded);
        if (size == null || (frame.width() == size.width() && frame.height() == size.height())) {
            return frame;
        }
        try (frame) {
            return frame.apply(Resize.cover(size.width(), size.height()));
        }
    }

    private boolean decode() {
        try {
            return video.retrieve(decoded) && !decoded.empty() && decoded.type() == CvType.CV_8UC3;
        } catch (Exception damaged) {
            // Not only CvException: the binding throws a plain, undeclared Exception for other C++ failures.
            return false;
        }
    }

    private static Bitmap toBitmap(Mat bgr) {
        int height = bgr.rows();
        byte[] strip = new byte[bgr.cols() * 3 * STRIP_ROWS];
        Bitmap bitmap = Bitmap.allocate(bgr.cols(), height, PixelType.RGB8);
        for (int top = 0; top < height; top += STRIP_ROWS) {
            bgr.get(top, 0, strip);
            bitmap.writeRows(top, Math.min(STRIP_ROWS, height - top), ChannelOrder.BGR, strip);
        }
        return bitmap;
    }

    synchronized void close() {
        closed = true;
        video.release();
        decoded.release();
    }
}
