package dev.fimg.format.internal.classic;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.Output;
import dev.fimg.image.Bitmap;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A format of one picture that is read, and perhaps written, in Java. */
final class StillCodec extends BuiltIn {
    /** Rows pass through the heap, which a few bytes of header must not exhaust. */
    static final int WIDEST = 1 << 22;

    interface Parser {
        /** Reads a header from offset 0, big-endian. */
        Still parse(ByteReader in) throws IOException;
    }

    interface Saver {
        void save(Rows rows, OutputStream out, Encoding encoding, Context context) throws IOException;
    }

    private record Writing(Output output, Saver saver) {}

    private final String signature;
    private final Parser parser;
    private final @Nullable Writing writing;

    StillCodec(Format format, Parser parser) {
        this(format, NO_SIGNATURE, parser);
    }

    StillCodec(Format format, String signature, Parser parser) {
        this(format, signature, parser, null);
    }

    private StillCodec(Format format, String signature, Parser parser, @Nullable Writing writing) {
        super(format, signature);
        this.signature = signature;
        this.parser = parser;
        this.writing = writing;
    }

    StillCodec writing(Output output, Saver saver) {
        Output readable = output.withSides(1, Math.min(output.sizes().most(), WIDEST));
        return new StillCodec(format(), signature, parser, new Writing(readable, saver));
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        ByteReader in = new ByteReader(channel, ByteOrder.BIG_ENDIAN);
        Still still = parser.parse(in);
        long pixels = in.position();
        PageHeader header = still.header();
        if (header.width() < 1 || header.height() < 1) {
            throw new DamagedImageException("it declares a size of " + header.width() + "x" + header.height());
        }
        return new Reader() {
            @Override
            public PageHeader header(int page) {
                return header;
            }

            @Override
            public Bitmap read(int page) throws IOException {
                if (header.width() > WIDEST) {
                    throw new UnsupportedFormatException("it is more than " + WIDEST + " pixels wide");
                }
                Bitmap bitmap = context.allocate(header.width(), header.height(), header.type());
                still.describe(bitmap.metadata());
                in.seek(pixels);
                Rows.lend(bitmap, rows -> still.draw(rows, context));
                return bitmap;
            }
        };
    }

    @Override
    public Optional<Output> output(Encoding encoding) {
        return Optional.ofNullable(writing).map(Writing::output);
    }

    @Override
    public Writer create(SeekableByteChannel channel, Encoding encoding, Context context) throws IOException {
        if (writing == null) {
            return super.create(channel, encoding, context);
        }
        Saver saver = writing.saver();
        return page -> {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            Rows.lend(page, rows -> saver.save(rows, out, encoding, context));
            out.flush();
        };
    }
}
