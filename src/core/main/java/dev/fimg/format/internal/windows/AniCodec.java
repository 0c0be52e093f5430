package dev.fimg.format.internal.windows;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Format;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.LimitChecks;
import dev.fimg.image.Bitmap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.channels.SeekableByteChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Animated cursors. A page is a stored frame, at its largest size, with the delay of the first step that shows it. */
final class AniCodec extends BuiltIn {
    AniCodec() {
        super(Format.ANI, "RIFF....ACON");
    }

    @Override
    public PageKind pageKind() {
        return PageKind.ANIMATION;
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        return new AniReader(channel, context);
    }

    private static final class AniReader implements Reader {
        private static final int FRAMES_ARE_ICONS = 1;
        private static final double MILLIS_PER_JIFFY = 1000.0 / 60;

        private final SeekableByteChannel channel;
        private final Context context;
        private final List<Long> frames = new ArrayList<>();
        private final Map<Integer, Integer> firstSteps = new HashMap<>();
        private IntBuffer rates = IntBuffer.allocate(0);
        private long declaredFrames;
        private int defaultRate;

        AniReader(SeekableByteChannel channel, Context context) throws IOException {
            this.channel = channel;
            this.context = context;
            ByteReader in = new ByteReader(channel, LITTLE_ENDIAN);
            long end = in.seek(4).u32();
            // Many writers count the first eight bytes in the length, so the file may end that much sooner.
            in.skip(4);
            while (in.position() < end) {
                try {
                    readChunk(in);
                } catch (DamagedImageException e) {
                    context.damaged(String.valueOf(e.getMessage()));
                    break;
                }
            }
            if (frames.isEmpty()) {
                throw new DamagedImageException("it has no frames");
            }
            if (frames.size() < declaredFrames) {
                context.damaged("it has " + frames.size() + " of its " + declaredFrames + " frames");
            }
        }

        private void readChunk(ByteReader in) throws IOException {
            String name = in.text(4);
            long size = in.u32();
            long next = in.position() + size + size % 2;
            switch (name) {
                case "LIST" -> next = in.text(4).equals("fram") ? in.position() : next;
                case "icon" -> frames.add(in.position());
                case "rate" -> rates = numbers(in, size);
                case "seq " -> {
                    IntBuffer steps = numbers(in, size);
                    for (int step = 0; step < steps.limit(); step++) {
                        firstSteps.putIfAbsent(steps.get(step), step);
                    }
                }
                case "anih" -> {
                    declaredFrames = in.skip(4).u32();
                    defaultRate = in.skip(20).i32();
                    if ((in.i32() & FRAMES_ARE_ICONS) == 0) {
                        throw new UnsupportedFormatException("its frames are raw bitmaps");
                    }
                }
                default -> {}
            }
            in.seek(next);
        }

        private IntBuffer numbers(ByteReader in, long size) throws IOException {
            LimitChecks.requirePages(context.limits(), (int) (size / 4));
            return ByteBuffer.wrap(in.bytes(size)).order(LITTLE_ENDIAN).asIntBuffer();
        }

        @Override
        public int pages() {
            return frames.size();
        }

        @Override
        public PageHeader header(int page) throws IOException {
            IconReader icon = new IconReader(channel, frames.get(page), context);
            return icon.header(icon.mainPage());
        }

        @Override
        public Bitmap read(int page) throws IOException {
            IconReader icon = new IconReader(channel, frames.get(page), context);
            Bitmap frame = icon.read(icon.mainPage());
            int step = firstSteps.getOrDefault(page, page);
            long jiffies = Integer.toUnsignedLong(step < rates.limit() ? rates.get(step) : defaultRate);
            frame.metadata()
                    .setFrameDelay(
                            Duration.ofMillis(Math.min(Integer.MAX_VALUE, Math.round(jiffies * MILLIS_PER_JIFFY))));
            frame.metadata().setLoopCount(0);
            return frame;
        }
    }
}
