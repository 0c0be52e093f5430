package dev.fimg.format.internal;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.ImageException;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.Limits;
import dev.fimg.io.internal.StreamChannel;
import java.nio.channels.SeekableByteChannel;
import java.util.Locale;

/** The errors of {@link Limits}, less the file's name. */
public final class LimitChecks {
    private LimitChecks() {}

    public static void requirePixels(Limits limits, int width, int height) throws ImageException {
        if (width < 1 || height < 1) {
            throw new DamagedImageException("it declares a size of " + width + "x" + height);
        }
        require(
                (long) width * height,
                limits.maxPixels(),
                "it has " + width + "x" + height + " pixels",
                "--max-pixels or Limits.withMaxPixels");
    }

    /** Call it before a block of metadata is read or unpacked. */
    public static void requireMetadata(Limits limits, long bytes) throws LimitExceededException {
        require(
                bytes,
                limits.maxMetadataBytes(),
                "it has a block of metadata of " + bytes + " bytes",
                "Limits.withMaxMetadataBytes");
    }

    public static void requirePages(Limits limits, int pages) throws LimitExceededException {
        require(pages, limits.maxPages(), "it has " + pages + " pages", "Limits.withMaxPages");
    }

    public static void requireTotalPixels(Limits limits, long pixels) throws LimitExceededException {
        require(
                pixels,
                limits.maxTotalPixels(),
                "its pages have " + pixels + " pixels or more",
                "Limits.withMaxTotalPixels");
    }

    /** Makes a channel that spools a stream throw at the limit. */
    public static void limitStream(SeekableByteChannel channel, String name, Limits limits) {
        StreamChannel.limit(
                channel,
                limits.maxStreamBytes(),
                () -> new LimitExceededException(String.format(
                        Locale.ROOT,
                        "%s: it is longer than the limit of %,d bytes; if you trust"
                                + " it, raise Limits.withMaxStreamBytes",
                        name,
                        limits.maxStreamBytes())));
    }

    static void require(long value, long limit, String claim, String setting) throws LimitExceededException {
        if (value > limit) {
            throw new LimitExceededException(String.format(
                    Locale.ROOT, "%s, over the limit of %,d; if you trust it, raise %s", claim, limit, setting));
        }
    }
}
