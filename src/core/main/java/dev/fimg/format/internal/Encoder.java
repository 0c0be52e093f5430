package dev.fimg.format.internal;

import static dev.fimg.capi.FreeImage.FreeImage_GetLine;
import static dev.fimg.capi.FreeImage.FreeImage_GetPitch;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.format.ImageException;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.io.Sink;
import dev.fimg.io.internal.ChannelBytes;
import dev.fimg.ops.Geometry;
import dev.fimg.ops.internal.ColorManagement;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes bitmaps in one format, after making sure that its saver can take them. */
public final class Encoder {
    private final String name;
    private final Encoding encoding;
    private final BuiltIn plugin;
    private final Output output;

    /** Errors quote {@code name}. */
    public Encoder(String name, Format format, Encoding encoding) throws UnsupportedFormatException {
        requireWritable(name, format, encoding);
        this.name = name;
        this.encoding = encoding;
        plugin = BuiltIn.of(format);
        output = Objects.requireNonNull(plugin.output());
    }

    /** Fails unless this build can write the format with these settings. */
    public static void requireWritable(String name, Format format, Encoding encoding)
            throws UnsupportedFormatException {
        BuiltIn plugin = BuiltIn.of(format);
        if (!plugin.canWrite()) {
            List<String> writable = Formats.all().stream()
                    .filter(Formats::canWrite)
                    .map(Format::name)
                    .toList();
            throw new UnsupportedFormatException(
                    name + ": " + format + " cannot be written; choose one of " + String.join(", ", writable));
        }
        if (encoding.isLossless() && plugin.has(Quirk.ALWAYS_LOSSY)) {
            throw new UnsupportedFormatException(name + ": " + format + " cannot be lossless; choose png or webp");
        }
    }

    private void requireSize(int width, int height) throws UnsupportedFormatException {
        if (!output.sizes().allow(width, height)) {
            throw new UnsupportedFormatException(name + ": " + plugin.format + " output takes " + output.sizes()
                    + ", and this image is " + width + "x" + height + "; resize it, or choose another format");
        }
    }

    /** Leaves the bitmap as it is, even for a moment, and returns any warnings. */
    public List<String> save(Bitmap bitmap, Sink sink) throws IOException {
        requireSize(bitmap.width(), bitmap.height());
        boolean hasProfile = bitmap.metadata().iccProfile().isPresent();
        boolean profileTravels = hasProfile && encoding.keepsMetadata() && plugin.has(Quirk.PROFILES);
        try {
            return save(bitmap, sink, hasProfile && !profileTravels);
        } catch (Refusal refusal) {
            if (!profileTravels) {
                throw new ImageException(String.valueOf(refusal.getMessage()));
            }
            // libpng refuses a whole image for a flaw in its profile.
            try (Bitmap srgb = withoutProfile(bitmap)) {
                List<String> warnings = new ArrayList<>(save(srgb, sink));
                warnings.add("its colour profile was refused for " + plugin.format + ", so it was saved as sRGB");
                return warnings;
            }
        }
    }

    private List<String> save(Bitmap bitmap, Sink sink, boolean dropsProfile) throws IOException {
        List<Op> steps = new ArrayList<>(Fitting.steps(bitmap, output, encoding.background()));
        if (dropsProfile) {
            steps.add(0, Encoder::withoutProfile);
        }
        if (plugin.has(Quirk.UPSIDE_DOWN)) {
            steps.add(Geometry.flip());
        }
        if (steps.isEmpty() && !needsCopy(bitmap)) {
            return write(bitmap, sink);
        }
        try (Bitmap own = bitmap.apply(steps.toArray(Op[]::new))) {
            if (!encoding.keepsMetadata()) {
                own.metadata().clear();
            }
            List<String> warnings = new ArrayList<>(write(own, sink));
            if (dropsProfile && !ColorManagement.isAvailable()) {
                warnings.add("its colour profile was dropped without converting to sRGB, which needs lcms2");
            }
            return warnings;
        }
    }

    private static Bitmap withoutProfile(Bitmap bitmap) {
        Bitmap result = ColorManagement.isAvailable() ? ColorManagement.toSrgb(bitmap) : bitmap.copy();
        result.metadata().removeIccProfile();
        return result;
    }

    private boolean needsCopy(Bitmap bitmap) {
        // Some savers take a view's pitch for the length of its rows.
        boolean narrowView = bitmap.lend(dib -> FreeImage_GetPitch(dib) - FreeImage_GetLine(dib) >= 4);
        return narrowView || !encoding.keepsMetadata() || plugin.has(Quirk.FLIPS_ON_SAVE);
    }

    private List<String> write(Bitmap bitmap, Sink sink) throws IOException {
        int flags = output.flags().applyAsInt(encoding);
        try (Messages messages = new Messages()) {
            sink.write(channel -> {
                if (!bitmap.lend(dib -> new PluginCalls(plugin, channel).save(dib, flags))) {
                    throw new Refusal(name + ": FreeImage could not write this " + bitmap.width() + "x"
                            + bitmap.height() + " image as " + plugin.format + messages.quoted()
                            + "; choose another format");
                }
                if (plugin.format == Format.PFM) {
                    repairDecimalComma(channel);
                }
            });
            return messages.lines();
        }
    }

    /** FreeImage prints the PFM header's scale in the process's locale, which may have a decimal comma. */
    private static void repairDecimalComma(SeekableByteChannel channel) throws IOException {
        String[] lines = new String(ChannelBytes.read(channel, 0, 64), ISO_8859_1).split("\n", 4);
        int comma = lines[2].indexOf(',');
        if (comma >= 0) {
            long offset = lines[0].length() + 1L + lines[1].length() + 1 + comma;
            ChannelBytes.drain(ByteBuffer.wrap(new byte[] {'.'}), channel.position(offset));
        }
    }

    /** The saver itself said no, as against the sink failing. The sink has been given nothing. */
    private static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        Refusal(String message) {
            super(message);
        }
    }
}
