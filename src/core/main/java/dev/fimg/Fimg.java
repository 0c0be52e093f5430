package dev.fimg;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.format.ImageException;
import dev.fimg.format.ImageInfo;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.Pages;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.Decoder;
import dev.fimg.format.internal.Encoder;
import dev.fimg.image.Bitmap;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;

/**
 * Loads and saves images.
 *
 * <p>Loading finds the format from the content and gives a new, upright bitmap, which the caller closes. Saving
 * converts a copy to whatever the format can hold, and writes a file whole or not at all. Streams are left open.
 *
 * <p>Bad data throws an {@link ImageException}. An exception from your own stream comes back unchanged.
 */
public final class Fimg {
    private Fimg() {}

    /** Loads a file. */
    public static Bitmap load(Path file) throws IOException {
        return load(Source.of(file));
    }

    /** Loads a file with options. */
    public static Bitmap load(Path file, LoadOptions options) throws IOException {
        return load(Source.of(file), options);
    }

    /** Loads from a stream, which may be read to its end. */
    public static Bitmap load(InputStream in) throws IOException {
        return load(Source.of(in));
    }

    /** Loads from a stream with options. */
    public static Bitmap load(InputStream in, LoadOptions options) throws IOException {
        return load(Source.of(in), options);
    }

    /** Loads from the bytes of a file. */
    public static Bitmap load(byte[] bytes) throws IOException {
        return load(Source.of(bytes));
    }

    /** Loads from the bytes of a file with options. */
    public static Bitmap load(byte[] bytes, LoadOptions options) throws IOException {
        return load(Source.of(bytes), options);
    }

    /** Loads from the web, under the rules of {@link Source#of(URI)}. */
    public static Bitmap load(URI uri) throws IOException {
        return load(Source.of(uri));
    }

    /** Loads from any source. */
    public static Bitmap load(Source source) throws IOException {
        return load(source, LoadOptions.defaults());
    }

    /** Loads from any source with options. */
    public static Bitmap load(Source source, LoadOptions options) throws IOException {
        try (Decoder decoder = Decoder.open(source, options)) {
            return decoder.read(decoder.chosenPage());
        }
    }

    /** Reads a file's header. */
    public static ImageInfo info(Path file) throws IOException {
        return info(Source.of(file));
    }

    /** Reads the header from a stream, which is left at no particular place. */
    public static ImageInfo info(InputStream in) throws IOException {
        return info(Source.of(in));
    }

    /** Reads the header from the bytes of a file. */
    public static ImageInfo info(byte[] bytes) throws IOException {
        return info(Source.of(bytes));
    }

    /** Reads the header from any source. */
    public static ImageInfo info(Source source) throws IOException {
        return info(source, LoadOptions.defaults());
    }

    /** Reads the header, with the options' format hint, page and orientation rule. Their resize is not applied. */
    public static ImageInfo info(Source source, LoadOptions options) throws IOException {
        try (Decoder decoder = Decoder.open(source, options)) {
            return decoder.info(decoder.chosenPage());
        }
    }

    /** Opens a file of pages, frames or icon entries. The caller closes the result. */
    public static Pages pages(Path file) throws IOException {
        return pages(Source.of(file));
    }

    /** Opens the pages of any source, which is in use until the result is closed. */
    public static Pages pages(Source source) throws IOException {
        return pages(source, LoadOptions.defaults());
    }

    /** Opens the pages of any source, with options that apply to each. */
    public static Pages pages(Source source, LoadOptions options) throws IOException {
        return Decoder.open(source, options).rereadable();
    }

    /** Saves a file in the format that its extension names. */
    public static void save(Bitmap bitmap, Path file) throws IOException {
        save(bitmap, file, Encoding.automatic());
    }

    /** Saves a file. */
    public static void save(Bitmap bitmap, Path file, Encoding encoding) throws IOException {
        save(bitmap, Sink.of(file), encoding);
    }

    /** Saves to a stream, and flushes it. */
    public static void save(Bitmap bitmap, OutputStream out, Encoding encoding) throws IOException {
        save(bitmap, Sink.of(out), encoding);
    }

    /** Saves to any sink. */
    public static void save(Bitmap bitmap, Sink sink, Encoding encoding) throws IOException {
        savePages(sink, encoding, writer -> writer.add(bitmap));
    }

    /** Saves a document, an animation or an icon a page at a time, so that only one page need be in memory. */
    public static void savePages(Sink sink, Encoding encoding, Pages.Content content) throws IOException {
        Format format = encoding.format()
                .or(() -> Formats.byFileName(sink.name()))
                .orElseThrow(() -> new UnsupportedFormatException(
                        sink.name() + ": the name gives no format; use an extension such as .png, or an Encoding"));
        new Encoder(sink.name(), format, encoding).save(sink, content);
    }

    /** The bytes of a file that holds the bitmap. */
    public static byte[] encode(Bitmap bitmap, Encoding encoding) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        save(bitmap, Sink.of(out).named("the byte array"), encoding);
        return out.toByteArray();
    }
}
