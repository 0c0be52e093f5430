package dev.fimg.format;

import dev.fimg.image.Op;
import dev.fimg.image.internal.OpLimit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Immutable bounds on what a file may ask for. They are checked from its header, before memory is allocated. */
public final class Limits {
    private static final Limits DEFAULTS = new Limits(OpLimit.DEFAULT, 10_000, 1L << 32, 1L << 30, 16 << 20, null);

    private final long maxPixels;
    private final int maxPages;
    private final long maxTotalPixels;
    private final long maxStreamBytes;
    private final int maxMetadataBytes;
    private final @Nullable Set<Format> formats;

    private Limits(
            long maxPixels,
            int maxPages,
            long maxTotalPixels,
            long maxStreamBytes,
            int maxMetadataBytes,
            @Nullable Set<Format> formats) {
        if (LongStream.of(maxPixels, maxPages, maxTotalPixels, maxStreamBytes, maxMetadataBytes)
                .anyMatch(limit -> limit < 1)) {
            throw new IllegalArgumentException("a limit must be at least 1");
        }
        this.maxPixels = maxPixels;
        this.maxPages = maxPages;
        this.maxTotalPixels = maxTotalPixels;
        this.maxStreamBytes = maxStreamBytes;
        this.maxMetadataBytes = maxMetadataBytes;
        this.formats = formats;
    }

    /** 268 megapixels a page, 10,000 pages, 4.3 gigapixels in all, 1 GiB of stream, 16 MiB of metadata, any format. */
    public static Limits defaults() {
        return DEFAULTS;
    }

    /** The most pixels in one page, and in the result of any op of a recipe. */
    public Limits withMaxPixels(long pixels) {
        return new Limits(pixels, maxPages, maxTotalPixels, maxStreamBytes, maxMetadataBytes, formats);
    }

    /** The most pages or frames in a file whose pages are read. */
    public Limits withMaxPages(int pages) {
        return new Limits(maxPixels, pages, maxTotalPixels, maxStreamBytes, maxMetadataBytes, formats);
    }

    /** The most pixels in all the pages that are read of one file. */
    public Limits withMaxTotalPixels(long pixels) {
        return new Limits(maxPixels, maxPages, pixels, maxStreamBytes, maxMetadataBytes, formats);
    }

    /** The most bytes that are taken from a stream or a URL. */
    public Limits withMaxStreamBytes(long bytes) {
        return new Limits(maxPixels, maxPages, maxTotalPixels, bytes, maxMetadataBytes, formats);
    }

    /** The most bytes in one block of metadata, such as a profile, once it is unpacked. */
    public Limits withMaxMetadataBytes(int bytes) {
        return new Limits(maxPixels, maxPages, maxTotalPixels, maxStreamBytes, bytes, formats);
    }

    /** The only formats that are read. No other decoder sees the data. */
    public Limits withAllowedFormats(Format... allowed) {
        return new Limits(
                maxPixels, maxPages, maxTotalPixels, maxStreamBytes, maxMetadataBytes, Set.copyOf(List.of(allowed)));
    }

    /**
     * The op under this limit of pixels. Outside a recipe, an op that would make an image larger than the default limit
     * throws {@link IllegalArgumentException}.
     */
    public Op bound(Op op) {
        return source -> OpLimit.apply(op, source, maxPixels);
    }

    /** See {@link #withMaxPixels}. */
    public long maxPixels() {
        return maxPixels;
    }

    /** See {@link #withMaxPages}. */
    public int maxPages() {
        return maxPages;
    }

    /** See {@link #withMaxTotalPixels}. */
    public long maxTotalPixels() {
        return maxTotalPixels;
    }

    /** See {@link #withMaxStreamBytes}. */
    public long maxStreamBytes() {
        return maxStreamBytes;
    }

    /** See {@link #withMaxMetadataBytes}. */
    public int maxMetadataBytes() {
        return maxMetadataBytes;
    }

    /** The only formats that are read, unless all are. */
    public Optional<Set<Format>> allowedFormats() {
        return Optional.ofNullable(formats);
    }

    private List<Object> values() {
        return List.of(maxPixels, maxPages, maxTotalPixels, maxStreamBytes, maxMetadataBytes, allowedFormats());
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Limits limits && values().equals(limits.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "Limits" + values();
    }
}
