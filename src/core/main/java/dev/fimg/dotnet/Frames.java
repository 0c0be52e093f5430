package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.FIF_GIF;
import static dev.fimg.capi.FreeImage.FIF_ICO;
import static dev.fimg.capi.FreeImage.FIF_TIFF;
import static dev.fimg.capi.FreeImage.FIF_UNKNOWN;
import static java.util.Objects.requireNonNull;

import dev.fimg.faithful.internal.Codecs;
import dev.fimg.faithful.internal.DibOwner;
import dev.fimg.faithful.internal.PagesOwner;
import dev.fimg.format.ImageException;
import dev.fimg.io.Source;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/** Where a {@link FreeImageBitmap} came from, so that it can go back for another frame. */
record Frames(@Nullable Source source, int format, int flags, int count) {
    static final Frames NONE = new Frames(null, FIF_UNKNOWN, 0, 1);

    /**
     * Loads the first frame into {@code owner}.
     *
     * @param reusable whether the source can be opened again; if not, the bytes of several frames are kept
     */
    static Frames load(DibOwner owner, Source source, boolean reusable, int format, int flags) throws IOException {
        try (SeekableByteChannel channel = source.open()) {
            Codecs.Loaded loaded = Transfers.load(format, Source.of(channel).named(source.name()), flags);
            owner.replace(loaded.dib());
            int count = count(loaded.fif(), channel);
            Source kept = reusable || count == 1
                    ? source
                    : Source.of(ChannelBytes.read(channel, 0, Math.toIntExact(channel.size())))
                            .named(source.name());
            return new Frames(count == 1 ? null : kept, loaded.fif(), flags, count);
        } catch (IOException | RuntimeException | Error e) {
            owner.clear();
            throw e;
        }
    }

    private static int count(int format, SeekableByteChannel channel) throws IOException {
        if (format != FIF_TIFF && format != FIF_GIF && format != FIF_ICO) {
            return 1;
        }
        try (PagesOwner pages = PagesOwner.open(format, Source.of(channel.position(0)), true, 0)) {
            return pages.count();
        } catch (ImageException onlyTheFirstIsSound) {
            return 1;
        }
    }

    void select(DibOwner owner, int index) throws IOException {
        try (PagesOwner pages = PagesOwner.open(format, requireNonNull(source), true, flags)) {
            owner.replace(pages.lock(index));
        }
    }
}
