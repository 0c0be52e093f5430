package dev.fimg.format.internal.windows;

import static dev.fimg.image.PixelType.GREY8;
import static dev.fimg.image.PixelType.INDEXED1;
import static dev.fimg.image.PixelType.INDEXED4;
import static dev.fimg.image.PixelType.INDEXED8;
import static dev.fimg.image.PixelType.RGB555;
import static dev.fimg.image.PixelType.RGB565;
import static dev.fimg.image.PixelType.RGB8;
import static dev.fimg.image.PixelType.RGBA8;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.Output;
import dev.fimg.image.Bitmap;
import dev.fimg.io.internal.StreamChannel;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;

/** Windows and OS/2 bitmaps. Of an OS/2 array, which holds one picture for several screens, the first is read. */
final class BmpCodec extends BuiltIn {
    static final int FILE_HEADER_SIZE = 14;

    BmpCodec() {
        super(Format.BMP, "(BA.{12})?BM.{12}[\\x0C-\\x7C]\\x00{3}");
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        ByteReader in = new ByteReader(channel, LITTLE_ENDIAN);
        long declaredOffset =
                in.seek(in.text(2).equals("BA") ? FILE_HEADER_SIZE + 10 : 10).u32();
        Dib dib = new Dib(in);
        long offset = dib.pixelOffset(declaredOffset);
        Optional<Format> embedded = dib.embeddedFormat();
        return embedded.isPresent()
                ? new WrappedReader(new Embedded(embedded.get(), channel, offset, context))
                : new PixelReader(channel, dib, offset, dib.packing(offset), context);
    }

    @Override
    public Optional<Output> output(Encoding encoding) {
        return Optional.of(Output.of(INDEXED1, INDEXED4, INDEXED8, GREY8, RGB555, RGB565, RGB8, RGBA8)
                .withProfiles());
    }

    @Override
    public Writer create(SeekableByteChannel channel, Encoding encoding, Context context) {
        return new BmpWriter(channel);
    }

    private record WrappedReader(Embedded file) implements Reader {
        @Override
        public PageHeader header(int page) throws IOException {
            return file.header();
        }

        @Override
        public Bitmap read(int page) throws IOException {
            return file.read();
        }
    }

    private record PixelReader(SeekableByteChannel channel, Dib dib, long offset, Packing packing, Context context)
            implements Reader {
        @Override
        public PageHeader header(int page) {
            return new PageHeader(dib.width(), dib.height(), packing.type());
        }

        @Override
        public Bitmap read(int page) throws IOException {
            Bitmap bitmap = packing.allocate(context, dib.width(), dib.height());
            if (!dib.hasProfile()) {
                StreamChannel.beginLastPass(channel);
            }
            try {
                dib.readPixels(offset, packing, bitmap);
            } finally {
                if (dib.mayHaveAlpha() && Alpha.isBlank(bitmap)) {
                    Alpha.makeOpaque(bitmap);
                }
            }
            dib.describe(bitmap.metadata(), context.limits());
            return bitmap;
        }
    }
}
