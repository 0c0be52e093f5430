package dev.fimg.vision;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.Rect;
import dev.fimg.ops.Convert;
import dev.fimg.ops.Resize;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/**
 * Finds upright faces that look towards the camera, with one of OpenCV's cascades.
 *
 * <p>Threads may share a detector. They take turns at the search itself, which uses every core. Any use after closing
 * throws {@link IllegalStateException}.
 */
public final class FaceDetector implements AutoCloseable {
    /** This many of the smallest faces span a square of the image's area, so a search costs the same at any size. */
    private static final int FACES_ACROSS = 30;

    /** A face is confirmed by hits at neighbouring scales, so it must be larger than the cascade's window. */
    private static final double WINDOWS_PER_FACE = 1.5;

    private static final Comparator<Rect> LARGEST_FIRST = Comparator.comparingInt(Rect::width)
            .reversed()
            .thenComparingInt(Rect::top)
            .thenComparingInt(Rect::left);

    private final Cascade cascade;

    private FaceDetector(Cascade cascade) {
        this.cascade = cascade;
    }

    /**
     * A detector with the system's cascade, which Debian has in {@code opencv-data}.
     *
     * @throws IOException if it is not installed
     */
    public static FaceDetector open() throws IOException {
        return open(Cascade.find(Cascade.SYSTEM_FOLDERS));
    }

    /**
     * A detector with a Haar or LBP cascade in OpenCV's XML format. Native code trusts what the file says.
     *
     * @throws IOException if the file cannot be read, or is no cascade
     */
    public static FaceDetector open(Path cascade) throws IOException {
        return new FaceDetector(Cascade.load(cascade));
    }

    /**
     * The faces in an image of any pixel type, largest first. It may overlook those narrower than a thirtieth of the
     * side of a square with the image's area: 116 pixels in 12 megapixels.
     */
    public List<Rect> detect(Bitmap image) {
        double side = Math.sqrt((double) image.width() * image.height());
        return detect(image, (int) Math.ceil(side / FACES_ACROSS));
    }

    /**
     * The faces, largest first, but it may overlook those narrower than {@code smallest} pixels. Halving that makes
     * four times the work, down to the cascade's own limit, which for the system's is 30.
     */
    public List<Rect> detect(Bitmap image, int smallest) {
        if (smallest < 1) {
            throw new IllegalArgumentException("the smallest face must be at least 1 pixel wide, was " + smallest);
        }
        Rect whole = Rect.of(image);
        double scale = WINDOWS_PER_FACE * cascade.windowWidth() / smallest;
        Op toGrey = Convert.to(PixelType.GREY8);
        try (Bitmap grey = scale < 1 ? image.apply(Resize.scale(scale), toGrey) : image.apply(toGrey)) {
            Rect searched = Rect.of(grey);
            return cascade.search(grey).stream()
                    .flatMap(face -> enlarge(face, searched, whole).intersection(whole).stream())
                    .sorted(LARGEST_FIRST)
                    .toList();
        }
    }

    private static Rect enlarge(Rect face, Rect from, Rect to) {
        double across = (double) to.width() / from.width();
        double down = (double) to.height() / from.height();
        return new Rect(
                (int) Math.round(face.left() * across),
                (int) Math.round(face.top() * down),
                (int) Math.round(face.width() * across),
                (int) Math.round(face.height() * down));
    }

    /**
     * Like {@link Resize#cover}, but it crops about the faces, and about the centre only if there are none. If they do
     * not all fit, it keeps the neighbours with the greatest area. The op works while this detector is open, and has no
     * text form, so it cannot go to a sandbox.
     */
    public Op cover(int width, int height) {
        cascade.requireOpen();
        Resize cover = Resize.cover(width, height);
        return image -> Framing.cover(image, cover, detect(image));
    }

    /** Frees the cascade, once a search under way has ended. Closing again does nothing. */
    @Override
    public void close() {
        cascade.close();
    }
}
