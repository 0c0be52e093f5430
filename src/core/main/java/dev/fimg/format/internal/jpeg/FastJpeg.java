package dev.fimg.format.internal.jpeg;

import com.sun.jna.Pointer;
import dev.fimg.format.internal.Shrinking;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorOrder;
import dev.fimg.image.internal.Raster;
import dev.fimg.internal.kernel.NativeCodecs;
import dev.fimg.internal.kernel.Plane;
import dev.fimg.internal.kernel.ResizeKernel;
import dev.fimg.io.internal.NativeStream;
import dev.fimg.ops.Resize.Plan;
import dev.fimg.ops.internal.geometry.ResizeCurves;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;

/** Gives FreeImage's pixels for an ordinary, undamaged JPEG, sooner, and can resize them as they come. */
final class FastJpeg {
    private final SeekableByteChannel channel;
    private final int divisor;
    private final int width;
    private final int height;
    private final PixelType type;

    FastJpeg(SeekableByteChannel channel, JpegHeader header, int divisor) {
        this.channel = channel;
        this.divisor = divisor;
        width = (header.width() + divisor - 1) / divisor;
        height = (header.height() + divisor - 1) / divisor;
        type = header.type();
    }

    static boolean suits(JpegHeader header) {
        return NativeCodecs.isAvailable() && header.isPlain() && (header.components() == 1 || header.components() == 3);
    }

    /** The pixels, with the metadata. Empty if the file turns out to be one for FreeImage. */
    Optional<Bitmap> decode(Optional<Shrinking> shrinking, MetadataReader metadata) throws IOException {
        Optional<Plan> plan = shrinking.map(Shrinking::plan);
        Bitmap bitmap = Bitmap.allocate(
                plan.map(Plan::width).orElse(width), plan.map(Plan::height).orElse(height), type);
        boolean whole = false;
        try {
            whole = bitmap.lend(dib -> {
                metadata.attachTo(dib);
                return fill(new Raster(dib, type).plane(), shrinking);
            });
            return whole ? Optional.of(bitmap) : Optional.empty();
        } finally {
            if (!whole) {
                bitmap.close();
            }
        }
    }

    private boolean fill(Plane target, Optional<Shrinking> shrinking) throws IOException {
        try (NativeStream stream = new NativeStream(channel)) {
            Pointer decoder = NativeCodecs.fimg_jpeg_open(
                    stream.io().getPointer(),
                    stream.handle(),
                    divisor,
                    type.channels(),
                    ColorOrder.redOffset(),
                    width,
                    height);
            if (decoder == null) {
                return false;
            }
            try {
                return shrinking.isPresent()
                        ? kernel(shrinking.get(), target)
                                .run(NativeCodecs.fimg_jpeg_row_reader(), decoder, width, height)
                        : NativeCodecs.fimg_jpeg_read(decoder, target.address(0, 0), target.stride(), height) != 0;
            } finally {
                NativeCodecs.fimg_jpeg_close(decoder);
            }
        }
    }

    private ResizeKernel kernel(Shrinking shrinking, Plane target) {
        Plan plan = shrinking.plan();
        return new ResizeKernel(
                target,
                false,
                ResizeCurves.taps(shrinking.kernel(), width, plan.left(), plan.right(), plan.width()),
                ResizeCurves.taps(shrinking.kernel(), height, plan.top(), plan.bottom(), plan.height()));
    }
}
