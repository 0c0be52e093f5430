package dev.fimg.e2e;

import dev.fimg.vision.FaceDetector;
import java.io.IOException;
import java.nio.file.Path;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.videoio.VideoWriter;
import org.opencv.videoio.Videoio;

/** A short video for the examples in the docs. */
final class Clip {
    private Clip() {}

    static void write(Path file) throws IOException {
        // This loads OpenCV.
        FaceDetector.open().close();
        Size size = new Size(64, 48);
        int codec = VideoWriter.fourcc('M', 'J', 'P', 'G');
        VideoWriter writer = new VideoWriter(file.toString(), Videoio.CAP_OPENCV_MJPEG, codec, 25, size);
        for (int i = 0; i < 3; i++) {
            writer.write(new Mat(size, CvType.CV_8UC3, Scalar.all(80 * i)));
        }
        writer.release();
    }
}
