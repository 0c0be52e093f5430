package dev.fimg.format.internal;

import static dev.fimg.capi.FreeImage.*;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.format.ImageInfo;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Dibs;
import dev.fimg.image.internal.ExifBlock;
import dev.fimg.image.internal.IccProfiles;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Tags;
import dev.fimg.internal.kernel.Orientation;
import dev.fimg.io.Source;
import dev.fimg.io.internal.StreamChannel;
import dev.fimg.ops.internal.Rearranger;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One open source whose format is known: reads its header, or decodes it as small as the options allow. */
public final class Decoder implements AutoCloseable {
    private final String name;
    private final SeekableByteChannel channel;
    private final LoadOptions options;
    private final BuiltIn plugin;
    private final PluginCalls calls;
    private final List<String> warnings = new ArrayList<>();

    private Decoder(String name, SeekableByteChannel channel, LoadOptions options) throws IOException {
        this.name = name;
        this.channel = channel;
        this.options = options;
        Optional<Format> format = Detector.detect(channel, name, options.formatHint());
        if (format.isEmpty()) {
            throw new UnsupportedFormatException(name + ": " + whyUnknown());
        }
        plugin = BuiltIn.of(format.get());
        if (!plugin.canRead()) {
            throw new UnsupportedFormatException(name + ": this build cannot read " + plugin.format.description()
                    + " images; convert it to PNG or JPEG with another tool first");
        }
        calls = new PluginCalls(plugin, channel);
    }

    public static Decoder open(Source source, LoadOptions options) throws IOException {
        SeekableByteChannel channel = source.open();
        try {
            return new Decoder(source.name(), channel, options);
        } catch (IOException | RuntimeException | Error e) {
            channel.close();
            throw e;
        }
    }

    private String whyUnknown() throws IOException {
        if (channel.size() == 0) {
            return "it is empty; check that it was written or sent whole";
        }
        return Formats.byFileName(name)
                .map(format -> "not an image: despite its name, the content is not " + format.name()
                        + " or any other known format; check where it came from")
                .orElse("not an image in any known format; if its format has no signature, such as WBMP, give it that"
                        + " extension or a format hint");
    }

    public Format format() {
        return plugin.format;
    }

    public int pages() throws IOException {
        return calls.countPages();
    }

    /** What FreeImage said during the calls that succeeded. */
    public List<String> warnings() {
        return warnings;
    }

    public ImageInfo info() throws IOException {
        Optional<JpegHeader> markers = jpegHeader();
        if (markers.isPresent()) {
            JpegHeader jpeg = markers.get();
            PixelType type = jpeg.components() == 1 ? PixelType.GREY8 : PixelType.RGB8;
            return header(jpeg.width(), jpeg.height(), jpeg.orientation(), type);
        }
        // A plugin that cannot stop at the header ignores the flag.
        FIBITMAP dib = decode(FIF_LOAD_NOPIXELS);
        try {
            return header(FreeImage_GetWidth(dib), FreeImage_GetHeight(dib), orientationOf(dib), Dibs.typeOf(dib));
        } finally {
            FreeImage_Unload(dib);
        }
    }

    private Header header(int width, int height, Orientation orientation, PixelType type) throws IOException {
        boolean swap = options.autoOrient() && orientation.transposes;
        return new Header(
                format(), swap ? height : width, swap ? width : height, pages(), orientation.exifValue(), type);
    }

    public Bitmap load() throws IOException {
        Optional<JpegHeader> jpeg = jpegHeader();
        return jpeg.isPresent() ? loadJpeg(jpeg.get()) : loadWhole();
    }

    private Bitmap loadWhole() throws IOException {
        if (format() == Format.BMP) {
            StreamChannel.beginLastPass(channel);
        }
        Optional<byte[]> profile = format() == Format.PNG ? PngProfile.read(channel) : Optional.empty();
        Bitmap stored = decodePixels(0);
        profile.ifPresent(stored.metadata()::setIccProfile);
        Orientation orientation = applied(stored.lend(Decoder::orientationOf));
        return finish(
                stored, Shrinking.of(options.resize(), stored.width(), stored.height(), orientation), orientation);
    }

    private Bitmap loadJpeg(JpegHeader jpeg) throws IOException {
        Orientation orientation = applied(jpeg.orientation());
        Optional<Shrinking> shrinking = Shrinking.of(options.resize(), jpeg.width(), jpeg.height(), orientation);
        int divisor = shrinking.map(Shrinking::divisor).orElse(1);
        Optional<Shrinking> rest = shrinking.map(whole -> whole.dividedBy(divisor));
        if (FastJpeg.suits(jpeg)) {
            Optional<Shrinking> fused = rest.filter(Shrinking::blends);
            FIBITMAP header = decode(FIF_LOAD_NOPIXELS);
            try {
                Optional<Bitmap> fast = new FastJpeg(channel, jpeg, divisor).decode(fused, header);
                if (fast.isPresent()) {
                    return finish(fast.get(), fused.isPresent() ? Optional.empty() : rest, orientation);
                }
            } finally {
                FreeImage_Unload(header);
            }
        }
        // FreeImage takes the longest side that is wanted in the upper half of the flags.
        return finish(
                decodePixels(divisor == 1 ? 0 : (Math.max(jpeg.width(), jpeg.height()) / divisor) << 16),
                rest,
                orientation);
    }

    /** Resizes, then turns upright, which is cheaper on the smaller image. It takes over {@code stored}. */
    private static Bitmap finish(Bitmap stored, Optional<Shrinking> shrinking, Orientation orientation) {
        Bitmap result = null;
        try {
            stored.lend(dib -> tidy(dib, stored.type(), orientation));
            List<Op> steps = new ArrayList<>();
            shrinking.ifPresent(steps::add);
            if (orientation != Orientation.UPRIGHT) {
                steps.add(bitmap -> Rearranger.reorient(bitmap, orientation));
            }
            result = steps.isEmpty() ? stored : stored.apply(steps.toArray(Op[]::new));
            return result;
        } finally {
            if (result != stored) {
                stored.close();
            }
        }
    }

    /** Removes the metadata that is not true of the pixels that we hand out. */
    private static FIBITMAP tidy(FIBITMAP dib, PixelType type, Orientation orientation) {
        Tags.remove(dib, FIMD_COMMENTS, "OriginalJPEGWidth");
        Tags.remove(dib, FIMD_COMMENTS, "OriginalJPEGHeight");
        if (orientation != Orientation.UPRIGHT) {
            Inheritance.markUpright(dib);
        }
        // FreeImage turns CMYK into RGB and leaves the CMYK profile on it.
        if (IccProfiles.get(dib)
                .filter(profile -> !IccProfiles.fits(profile, type))
                .isPresent()) {
            IccProfiles.remove(dib);
        }
        return dib;
    }

    private Optional<JpegHeader> jpegHeader() throws IOException {
        return format() == Format.JPEG ? JpegHeader.read(channel) : Optional.empty();
    }

    private Orientation applied(Orientation recorded) {
        return options.autoOrient() ? recorded : Orientation.UPRIGHT;
    }

    private static Orientation orientationOf(FIBITMAP dib) {
        return Orientation.ofExif(Tags.exifBlock(dib)
                .map(ExifBlock::new)
                .map(ExifBlock::orientation)
                .orElse(1));
    }

    private Bitmap decodePixels(int flags) throws IOException {
        FIBITMAP dib = decode(flags);
        try {
            return Bitmap.adopt(dib);
        } catch (IllegalArgumentException noPixels) {
            FreeImage_Unload(dib);
            throw damaged("");
        }
    }

    private FIBITMAP decode(int flags) throws IOException {
        try (Messages messages = new Messages()) {
            FIBITMAP dib = calls.load(plugin.loadFlags | flags);
            if (dib == null) {
                throw damaged(messages.quoted());
            }
            if (plugin.has(Quirk.UPSIDE_DOWN)) {
                FreeImage_FlipVertical(dib);
            }
            warnings.addAll(messages.lines());
            return dib;
        }
    }

    private DamagedImageException damaged(String detail) {
        return new DamagedImageException(name + ": this " + format().name() + " file is damaged, or of a kind that"
                + " FreeImage cannot decode" + detail + "; get a fresh copy, or save it again with another tool");
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
