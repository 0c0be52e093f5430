package dev.fimg.format.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.format.Codec;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One of fimg's own codecs, which can tell the pipeline more than {@link Codec} does. */
public abstract class BuiltIn implements Codec {
    /** For a format that has no signature. */
    protected static final String NO_SIGNATURE = "(?!)";

    /** What a file's pages are to each other. */
    public enum PageKind {
        DOCUMENT,
        /** Frames of one size, with delays. */
        ANIMATION,
        /** One picture at several sizes. */
        ICON
    }

    /** A reader that can do some of a resize while it decodes. */
    public interface ShrinkingReader extends Reader {
        /** The page, resized as planned. */
        Bitmap read(int page, Shrinking shrinking) throws IOException;
    }

    /**
     * A reader whose headers may be completed by what follows the pixels, which is too far to go for a header alone.
     */
    public interface TrailerReader extends Reader {
        /** Called before the header of a page that will be read. */
        void readTrailer() throws IOException;
    }

    private final Format format;
    private final String signature;
    private @Nullable Pattern compiled;

    /** The signature is a pattern over the first bytes, read as ISO 8859-1. */
    protected BuiltIn(Format format, String signature) {
        this.format = format;
        this.signature = signature;
    }

    @Override
    public final Format format() {
        return format;
    }

    @Override
    public boolean recognises(byte[] head) {
        Pattern pattern = compiled;
        if (pattern == null) {
            compiled = pattern = Pattern.compile(signature, Pattern.DOTALL);
        }
        return pattern.matcher(new String(head, ISO_8859_1)).lookingAt();
    }

    /** A closer look at a file that {@link #recognises} took, in Java alone, since no limit or sandbox applies yet. */
    public boolean confirms(SeekableByteChannel channel) throws IOException {
        return true;
    }

    /** Whether a file that nothing recognised, and whose name says nothing, looks like this format. In Java alone. */
    public boolean guesses(SeekableByteChannel channel) throws IOException {
        return false;
    }

    /** Whether some valid files lack the signature, so that the extension counts. */
    public boolean trustsExtension() {
        return signature.equals(NO_SIGNATURE);
    }

    /** What would help, when it cannot read. */
    public String remedy() {
        return "convert it to PNG or JPEG with another tool first";
    }

    public PageKind pageKind() {
        return PageKind.DOCUMENT;
    }

    /** Whether every page that is counted can be read too. Otherwise only the first can. */
    public boolean readsAllPages() {
        return true;
    }

    /** What a writer takes with these settings, if the codec writes. */
    public Optional<Output> output(Encoding encoding) {
        return Optional.empty();
    }

    @Override
    public final Set<PixelType> writtenTypes() {
        return output(Encoding.automatic()).map(Output::types).orElse(Set.of());
    }

    static PageKind pageKind(Codec codec) {
        return codec instanceof BuiltIn builtIn ? builtIn.pageKind() : PageKind.DOCUMENT;
    }

    @Override
    public String toString() {
        return "fimg's " + format + " codec";
    }
}
