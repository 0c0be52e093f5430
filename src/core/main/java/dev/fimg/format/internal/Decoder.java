package dev.fimg.format.internal;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.format.ImageException;
import dev.fimg.format.ImageInfo;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.PageHeader;
import dev.fimg.format.Pages;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.IccProfiles;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.internal.kernel.Orientation;
import dev.fimg.io.Source;
import dev.fimg.io.internal.ChannelBytes;
import dev.fimg.io.internal.RandomAccessChannel;
import dev.fimg.io.internal.StreamChannel;
import dev.fimg.ops.Convert;
import dev.fimg.ops.internal.Rearranger;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** One open source. It drives the codec, checks the limits, resizes, turns upright, and words the errors. */
public final class Decoder implements Pages {
    private interface Call<T> {
        T run() throws IOException;
    }

    private final String name;
    private final SeekableByteChannel channel;
    private final LoadOptions options;
    private final Workspace workspace;
    private final Codec codec;
    private final Codec.Reader reader;
    private final BitSet counted = new BitSet();
    private long totalPixels;
    private boolean closed;

    private Decoder(String name, SeekableByteChannel channel, LoadOptions options) throws IOException {
        this.name = name;
        this.channel = channel;
        this.options = options;
        workspace = new Workspace(options);
        LimitChecks.limitStream(channel, name, options.limits());
        Codec found = detect(name, channel, options);
        codec = found;
        reader = explained(() -> found.open(channel.position(0), workspace));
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

    /** This decoder, made fit to read a page more than once. */
    public Decoder rereadable() {
        StreamChannel.keepEverything(channel);
        return this;
    }

    private static Codec detect(String name, SeekableByteChannel channel, LoadOptions options) throws IOException {
        Optional<Codec> found = Detector.detect(channel, name, options.formatHint());
        if (found.isEmpty()) {
            throw new UnsupportedFormatException(name + ": " + whyUnknown(name, channel));
        }
        Format format = found.get().format();
        if (options.limits()
                .allowedFormats()
                .filter(allowed -> !allowed.contains(format))
                .isPresent()) {
            throw new LimitExceededException(
                    name + ": " + format + " is not among the allowed formats; add it to Limits.withAllowedFormats");
        }
        if (!found.get().canRead()) {
            throw new UnsupportedFormatException(name + ": this build cannot read " + format.description() + " images; "
                    + (found.get() instanceof BuiltIn builtIn ? builtIn.remedy() : "add a codec that reads them"));
        }
        return found.get();
    }

    private static String whyUnknown(String name, SeekableByteChannel channel) throws IOException {
        if (ChannelBytes.read(channel, 0, 1).length == 0) {
            return "it is empty; check that it was written or sent whole";
        }
        return Formats.byFileName(name)
                .map(format -> "not an image: despite its name, the content is not " + format.name()
                        + " or any other known format; check where it came from")
                .orElse("not an image in any known format; if its format has no signature, such as"
                        + " WBMP, give it that extension or a format hint");
    }

    @Override
    public Format format() {
        return codec.format();
    }

    public String name() {
        return name;
    }

    public BuiltIn.PageKind pageKind() {
        return BuiltIn.pageKind(codec);
    }

    public boolean readsAllPages() {
        return !(codec instanceof BuiltIn builtIn) || builtIn.readsAllPages();
    }

    @Override
    public int count() throws IOException {
        return explained(reader::pages);
    }

    /** The page of the options, or else the file's own choice. */
    public int chosenPage() throws IOException {
        return options.page().isPresent() ? options.page().getAsInt() : explained(reader::mainPage);
    }

    @Override
    public List<String> warnings() {
        return workspace.warnings();
    }

    @Override
    public ImageInfo info(int page) throws IOException {
        PageHeader header = header(page);
        Orientation orientation = Orientation.ofExif(header.orientation());
        boolean swap = applied(header).transposes;
        return new Header(
                format(),
                swap ? header.height() : header.width(),
                swap ? header.width() : header.height(),
                count(),
                orientation.exifValue(),
                header.type());
    }

    public PageHeader header(int page) throws IOException {
        if (page != 0) {
            int count = count();
            if (page < 0 || page >= count) {
                throw new ImageException(name + ": it has no page " + page + "; choose one from 0 to " + (count - 1));
            }
            if (!readsAllPages()) {
                throw new UnsupportedFormatException(
                        name + ": only the first frame of an animated " + format() + " can be read; choose page 0");
            }
        }
        return explained(() -> reader.header(page));
    }

    @Override
    public Bitmap read(int page) throws IOException {
        if (reader instanceof BuiltIn.TrailerReader trailed) {
            explained(() -> {
                trailed.readTrailer();
                return trailed;
            });
        }
        PageHeader header = header(page);
        Orientation orientation = applied(header);
        Optional<Shrinking> shrinking = explained(() -> {
            checkLimits(page, header);
            return Shrinking.of(options.resize(), header.width(), header.height(), orientation);
        });
        Bitmap result = explained(() -> {
            if (shrinking.isPresent()) {
                LimitChecks.requirePixels(
                        options.limits(),
                        shrinking.get().plan().width(),
                        shrinking.get().plan().height());
            }
            return decode(page, header, shrinking);
        });
        result.lend(dib -> tidy(dib, result.type(), orientation));
        // Turning comes last, since it is cheaper on the smaller image.
        Bitmap upright = orientation == Orientation.UPRIGHT
                ? result
                : replace(result, bitmap -> Rearranger.reorient(bitmap, orientation));
        return options.type()
                .filter(type -> type != upright.type())
                .map(type -> replace(upright, Convert.to(type)))
                .orElse(upright);
    }

    /** Fails before any work if reading every page would pass a limit. */
    public void requireAllPagesAllowed() throws IOException {
        explained(() -> {
            int count = reader.pages();
            LimitChecks.requirePages(options.limits(), count);
            for (int page = 0; page < count; page++) {
                checkLimits(page, reader.header(page));
            }
            return count;
        });
    }

    private void checkLimits(int page, PageHeader header) throws IOException {
        Limits limits = options.limits();
        LimitChecks.requirePixels(limits, header.width(), header.height());
        if (page > 0) {
            LimitChecks.requirePages(limits, reader.pages());
        }
        long pixels = (long) header.width() * header.height();
        if (pageKind() == BuiltIn.PageKind.ANIMATION) {
            // A frame is drawn over all those before it.
            totalPixels = pixels * (page + 1L);
        } else if (!counted.get(page)) {
            counted.set(page);
            totalPixels += pixels;
        }
        if (totalPixels > pixels) {
            LimitChecks.requireTotalPixels(limits, totalPixels);
        }
    }

    private Bitmap decode(int page, PageHeader header, Optional<Shrinking> shrinking) throws IOException {
        Bitmap whole;
        try {
            if (shrinking.isPresent() && reader instanceof BuiltIn.ShrinkingReader shrinker) {
                return shrinker.read(page, shrinking.get());
            }
            whole = reader.read(page);
        } catch (DamagedImageException e) {
            whole = workspace
                    .unfinished(header)
                    .filter(any -> options.isLenient())
                    .orElseThrow(() -> e);
            workspace.damaged(String.valueOf(e.getMessage()));
        }
        if (whole.width() != header.width() || whole.height() != header.height()) {
            whole.close();
            throw new DamagedImageException("its picture does not have the size that its header gives");
        }
        return shrinking.isPresent() ? replace(whole, options.limits().bound(shrinking.get())) : whole;
    }

    /** Applies an op and closes its input. */
    public static Bitmap replace(Bitmap bitmap, Op op) {
        try (bitmap) {
            return bitmap.apply(op);
        }
    }

    /** Removes the metadata that is not true of the pixels that we hand out. */
    private static FIBITMAP tidy(FIBITMAP dib, PixelType type, Orientation orientation) {
        Inheritance.removeThumbnails(dib);
        if (orientation != Orientation.UPRIGHT) {
            Inheritance.markUpright(dib);
        }
        if (IccProfiles.get(dib)
                .filter(profile -> !IccProfiles.fits(profile, type))
                .isPresent()) {
            IccProfiles.remove(dib);
        }
        return dib;
    }

    private Orientation applied(PageHeader header) {
        return options.autoOrient() ? Orientation.ofExif(header.orientation()) : Orientation.UPRIGHT;
    }

    /** Calls the codec, frees what it left behind, and gives its errors the file's name and a remedy. */
    private <T> T explained(Call<T> call) throws IOException {
        if (closed) {
            throw new IllegalStateException("these pages are closed");
        }
        T result = null;
        try {
            result = call.run();
            return result;
        } catch (ImageException | RuntimeException e) {
            // A parser that trips over impossible numbers has met a damaged file.
            if (RandomAccessChannel.threw(channel, e) || !(e instanceof ImageException || codec instanceof BuiltIn)) {
                throw e;
            }
            ImageException explained = explain(e);
            explained.initCause(e);
            throw explained;
        } finally {
            workspace.closeAllBut(result);
        }
    }

    private ImageException explain(Exception e) {
        if (e instanceof LimitExceededException) {
            return new LimitExceededException(name + ": " + e.getMessage());
        }
        if (e instanceof UnsupportedFormatException) {
            return new UnsupportedFormatException(name + ": this kind of " + format() + " file cannot be read: "
                    + e.getMessage() + "; save it again with another tool");
        }
        return new DamagedImageException(name + ": this " + format() + " file is damaged: "
                + (e instanceof ImageException ? e.getMessage() : "its structure is impossible") + "; get a fresh copy"
                + (options.isLenient() ? "" : ", or keep what can be read with --lenient or LoadOptions.withLenient"));
    }

    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            try (channel) {
                reader.close();
            }
        }
    }
}
