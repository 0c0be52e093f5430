package dev.fimg.faithful.internal;

import static dev.fimg.capi.FreeImage.*;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.ImageException;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.Plugins;
import dev.fimg.image.internal.Allocation;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/** Knows the loads and saves that would end or hang the process. {@link Guarded} has the other calls. */
public final class Hazards {
    private static final int PSD_HEADER = 26;
    private static final int PSD_RLE = 1;
    private static final int XBM_TAIL = 4096;

    private Hazards() {}

    /** Whether the plugin claims this bitmap's type and depth. */
    public static boolean claims(int fif, @Nullable FIBITMAP dib) {
        int type = FreeImage_GetImageType(dib);
        return FreeImage_FIFSupportsWriting(fif)
                && (type == FIT_BITMAP
                        ? FreeImage_FIFSupportsExportBPP(fif, FreeImage_GetBPP(dib))
                        : FreeImage_FIFSupportsExportType(fif, type));
    }

    /** Whether a row's pitch may reach into pixels that are not the bitmap's own. */
    public static boolean isView(@Nullable FIBITMAP dib) {
        return dib != null
                && (Allocation.isView(dib) || FreeImage_GetPitch(dib) != ((FreeImage_GetLine(dib) + 3) & ~3));
    }

    /** Built-in savers do not check what they are given: they die on it, or write rubbish. */
    public static void checkSave(int fif, @Nullable FIBITMAP dib, String name) throws ImageException {
        if (!FreeImage_HasPixels(dib)) {
            throw new ImageException(name + ": there are no pixels to save; load or allocate an image first");
        }
        if (!FreeImage_FIFSupportsWriting(fif) || Plugins.isBroken(fif)) {
            throw new UnsupportedFormatException(
                    name + ": this FreeImage cannot write " + Codecs.nameOf(fif) + "; choose another format");
        }
        // The PSD saver claims 1 bit, and overruns its row buffer.
        if ((fif <= FIF_JXR && !claims(fif, dib)) || (fif == FIF_PSD && FreeImage_GetBPP(dib) == 1)) {
            throw new UnsupportedFormatException(name + ": " + Codecs.nameOf(fif) + " cannot hold image type "
                    + FreeImage_GetImageType(dib) + " at " + FreeImage_GetBPP(dib) + " bits; convert the image first");
        }
    }

    /** Also reads a stream to its end, so that it fails here and not inside a plugin. */
    static void checkLoad(int fif, SeekableByteChannel channel, String name) throws IOException {
        if (!FreeImage_FIFSupportsReading(fif) || Plugins.isBroken(fif)) {
            throw new UnsupportedFormatException(name + ": this FreeImage cannot read " + Codecs.nameOf(fif)
                    + "; convert the file with another program");
        }
        if (channel.size() == 0 || (fif == FIF_PSD && isCutPsd(channel)) || (fif == FIF_XBM && isCutXbm(channel))) {
            throw new DamagedImageException(
                    name + ": the " + Codecs.nameOf(fif) + " data ends early; get a whole copy");
        }
    }

    private static boolean isCutXbm(SeekableByteChannel channel) throws IOException {
        byte[] tail = ChannelBytes.read(channel, Math.max(0, channel.size() - XBM_TAIL), XBM_TAIL);
        return !new String(tail, ISO_8859_1).contains("}");
    }

    /** Skips the three sections before the pixels, and adds up the lengths of the compressed rows. */
    private static boolean isCutPsd(SeekableByteChannel channel) throws IOException {
        int wide = number(channel, 4, 2) == 2 ? 2 : 1;
        long at = PSD_HEADER;
        for (int lengthSize : new int[] {4, 4, 4 * wide}) {
            at += lengthSize + number(channel, at, lengthSize);
            if (at < 0 || at + 2 > channel.size()) {
                return true;
            }
        }
        if (number(channel, at, 2) != PSD_RLE) {
            return false;
        }
        long tableSize = number(channel, 12, 2) * number(channel, 14, 4) * 2 * wide;
        long end = at + 2 + tableSize;
        if (end > channel.size() || tableSize > Integer.MAX_VALUE) {
            return true;
        }
        ByteBuffer rows = ByteBuffer.wrap(ChannelBytes.read(channel, at + 2, (int) tableSize));
        while (rows.hasRemaining()) {
            end += wide == 1 ? rows.getChar() : Integer.toUnsignedLong(rows.getInt());
        }
        return end > channel.size();
    }

    private static long number(SeekableByteChannel channel, long offset, int size) throws IOException {
        long value = 0;
        for (byte next : ChannelBytes.read(channel, offset, size)) {
            value = (value << 8) | Byte.toUnsignedInt(next);
        }
        return value;
    }
}
