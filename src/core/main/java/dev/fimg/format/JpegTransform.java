package dev.fimg.format;

import dev.fimg.format.internal.JpegHeader;
import dev.fimg.internal.kernel.Orientation;
import dev.fimg.internal.kernel.TurboJpeg;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.io.internal.BytesChannel;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Immutable settings that turn and crop a JPEG without decoding it, so that no detail is lost. They apply to the
 * picture as displayed. Metadata is kept, with the orientation reset and the EXIF thumbnail removed.
 */
public final class JpegTransform {
    private static final JpegTransform UPRIGHT = new JpegTransform(Orientation.UPRIGHT, null, false);

    private record Crop(int left, int top, int width, int height) {}

    private final Orientation turn;
    private final @Nullable Crop crop;
    private final boolean trim;

    private JpegTransform(Orientation turn, @Nullable Crop crop, boolean trim) {
        this.turn = turn;
        this.crop = crop;
        this.trim = trim;
    }

    /** Only applies the EXIF orientation. */
    public static JpegTransform upright() {
        return UPRIGHT;
    }

    /** Also turns clockwise by a multiple of 90 degrees. */
    public JpegTransform rotate(int degrees) {
        return then(Orientation.ofDegrees(degrees));
    }

    /** Also swaps left and right. */
    public JpegTransform mirror() {
        return then(Orientation.MIRROR);
    }

    /** Also swaps top and bottom. */
    public JpegTransform flip() {
        return then(Orientation.FLIP);
    }

    private JpegTransform then(Orientation next) {
        requireNoCrop();
        return new JpegTransform(turn.then(next), null, trim);
    }

    /** As the last step, keeps a rectangle. Its top left corner must be that of a block, of 8 or 16 pixels. */
    public JpegTransform crop(int left, int top, int width, int height) {
        requireNoCrop();
        if (left < 0 || top < 0 || width < 1 || height < 1) {
            throw new IllegalArgumentException("left and top must be at least 0, and width and height at least 1");
        }
        return new JpegTransform(turn, new Crop(left, top, width, height), trim);
    }

    private void requireNoCrop() {
        if (crop != null) {
            throw new IllegalStateException("a crop must be the last step");
        }
    }

    /** Whether a partial block at an edge, which cannot be moved, is dropped. By default the file is refused. */
    public JpegTransform withTrim(boolean trim) {
        return new JpegTransform(turn, crop, trim);
    }

    /** Transforms one file. Source and sink may be the same path. */
    public void run(Source source, Sink sink) throws IOException {
        byte[] file;
        try (InputStream in = Channels.newInputStream(source.open())) {
            file = in.readAllBytes();
        }
        Optional<JpegHeader> header = JpegHeader.read(new BytesChannel(file));
        if (header.isEmpty() || file[0] != (byte) 0xFF) {
            throw new UnsupportedFormatException(source.name() + ": not a JPEG; load it and use Geometry instead");
        }
        ByteBuffer result;
        try {
            result = transform(
                    source.name(),
                    new TurboJpeg(file, header.get().orientation().then(turn)));
        } catch (ImageException e) {
            throw e;
        } catch (IOException e) {
            throw new DamagedImageException(
                    source.name() + ": this JPEG is damaged (" + e.getMessage() + "); get a fresh copy");
        }
        sink.write(channel -> ChannelBytes.drain(result, channel));
    }

    private ByteBuffer transform(String name, TurboJpeg jpeg) throws IOException {
        boolean trimmable =
                trim && Stream.of(jpeg.across, jpeg.down).allMatch(side -> side.isPerfect() || side.lost() > 0);
        if (!trimmable && !(jpeg.across.isPerfect() && jpeg.down.isPerfect())) {
            throw new ImageException(name + ": an edge ends inside a block, so it cannot be moved without loss;"
                    + " allow withTrim, or load it and use Geometry");
        }
        int width = jpeg.across.length() - jpeg.across.lost();
        int height = jpeg.down.length() - jpeg.down.lost();
        Crop kept = crop == null ? new Crop(0, 0, width, height) : crop;
        if (kept.left % jpeg.across.block() != 0
                || kept.top % jpeg.down.block() != 0
                || kept.width > width - kept.left
                || kept.height > height - kept.top) {
            throw new ImageException(name + ": a lossless crop must lie inside its " + width + "x" + height
                    + " pixels and start on a multiple of " + jpeg.across.block() + "x" + jpeg.down.block()
                    + "; choose another rectangle");
        }
        TurboJpeg.Output output = jpeg.transform(kept.left, kept.top, kept.width, kept.height);
        if (output.warning().isPresent()) {
            throw new IOException(output.warning().get());
        }
        JpegHeader.markUpright(output.file(), kept.width, kept.height);
        return output.file();
    }
}
