package dev.fimg.vision;

import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.Rect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.opencv.core.Core;
import org.opencv.core.CvException;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfRect;
import org.opencv.objdetect.CascadeClassifier;

/** Owns one of OpenCV's classifiers, which keeps a search's buffers in itself and so serves one thread at a time. */
final class Cascade {
    static final List<String> SYSTEM_FOLDERS = List.of(
            "/usr/share/opencv4/haarcascades",
            "/usr/local/share/opencv4/haarcascades",
            "/opt/homebrew/share/opencv4/haarcascades");

    private static final String FRONTAL = "haarcascade_frontalface_alt2.xml";
    private static final double SCALE_STEP = 1.1;

    /** The overlapping hits that make a face. Chance hits come in smaller groups. */
    private static final int NEIGHBOURS = 6;

    private final CascadeClassifier classifier;
    private final int windowWidth;
    private volatile boolean closed;

    private Cascade(CascadeClassifier classifier) {
        this.classifier = classifier;
        windowWidth = (int) classifier.getOriginalWindowSize().width;
    }

    static Path find(List<String> folders) throws NoSuchFileException {
        return folders.stream()
                .map(folder -> Path.of(folder, FRONTAL))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> new NoSuchFileException(
                        FRONTAL,
                        null,
                        "the face cascade is not in " + String.join(" or ", folders)
                                + "; install it (apt install opencv-data),"
                                + " or give FaceDetector.open a cascade's path"));
    }

    static Cascade load(Path file) throws IOException {
        NativeFile.requireReadable(file);
        OpenCv.load();
        CascadeClassifier classifier = new CascadeClassifier();
        if (!NativeFile.open(file, classifier::load) || classifier.empty()) {
            free(classifier);
            throw new IOException(file + ": it is damaged, or is not a cascade in OpenCV's XML format; use one such as "
                    + FRONTAL + " (apt install --reinstall opencv-data)");
        }
        return new Cascade(classifier);
    }

    /** The width of the smallest thing that it finds. */
    int windowWidth() {
        requireOpen();
        return windowWidth;
    }

    synchronized List<Rect> search(Bitmap grey) {
        requireOpen();
        Mat pixels = new Mat(grey.height(), grey.width(), CvType.CV_8UC1);
        MatOfRect found = new MatOfRect();
        try {
            byte[] row = new byte[grey.width()];
            for (int y = 0; y < grey.height(); y++) {
                grey.readRows(y, 1, ChannelOrder.GREY, row);
                pixels.put(y, 0, row);
            }
            // The classifier skips windows with little contrast, which in a dim photo is all of them. Equalizing
            // the histogram instead would flatten a small face on a plain background.
            Core.normalize(pixels, pixels, 0, 255, Core.NORM_MINMAX);
            classifier.detectMultiScale(pixels, found, SCALE_STEP, NEIGHBOURS);
            return Stream.of(found.toArray())
                    .map(face -> new Rect(face.x, face.y, face.width, face.height))
                    .toList();
        } finally {
            pixels.release();
            found.release();
        }
    }

    void requireOpen() {
        if (closed) {
            throw new IllegalStateException("FaceDetector is closed; keep it open while you use it or its ops");
        }
    }

    synchronized void close() {
        closed = true;
        free(classifier);
    }

    /** The binding frees only in a finalizer, but a load that fails drops the cascade and its buffers at once. */
    private static void free(CascadeClassifier classifier) {
        try {
            classifier.load("");
        } catch (CvException noName) {
            // The failure that was wanted.
        }
    }
}
