import dev.fimg.Fimg;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Rect;
import dev.fimg.vision.FaceDetector;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Lists the faces in a photo, and saves a square that keeps them. docs/vision.md shows how to get the class path.
 *
 * <pre>java -cp "$classpath" examples/CropFaces.java photo.jpg face.png</pre>
 */
final class CropFaces {
    private static final int SIDE = 256;

    public static void main(String[] args) throws IOException {
        if (args.length != 2) {
            System.err.println("usage: CropFaces PHOTO OUTPUT");
            System.exit(2);
        }
        try (FaceDetector detector = FaceDetector.open();
                Bitmap photo = Fimg.load(Path.of(args[0]));
                Bitmap square = photo.apply(detector.cover(SIDE, SIDE))) {
            for (Rect face : detector.detect(photo)) {
                System.out.println("face of " + face.width() + " px at " + face.left() + "," + face.top());
            }
            Fimg.save(square, Path.of(args[1]));
        }
    }
}
