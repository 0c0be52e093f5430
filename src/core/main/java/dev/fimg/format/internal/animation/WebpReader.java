package dev.fimg.format.internal.animation;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.LimitChecks;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Block;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One open WebP file. The frames of an animation are composed in RGBA8. */
final class WebpReader implements Codec.Reader, Player.Frames {
    private final SeekableByteChannel channel;
    private final ByteReader in;
    private final Codec.Context context;
    private final long end;
    private final Map<String, byte[]> metadata = new HashMap<>();
    private final @Nullable Bitstream still;
    private final PageHeader header;
    private final Player player;
    private Area canvas = Area.NONE;
    private boolean animated;
    private int frames;
    private int plays;
    private @Nullable String damage;
    private long position;

    WebpReader(SeekableByteChannel channel, Codec.Context context) throws IOException {
        this.channel = channel;
        this.context = context;
        in = new ByteReader(channel, LITTLE_ENDIAN);
        end = Chunk.HEADER_SIZE + in.seek(4).u32();
        try {
            survey();
        } catch (DamagedImageException e) {
            // It waits until pixels are asked for, so that the header can be told and checked.
            damage = e.getMessage();
        }
        if (animated && frames == 0) {
            throw new DamagedImageException(Objects.requireNonNullElse(damage, "it holds no frame"));
        }
        still = animated ? null : Bitstream.find(in, Chunk.FILE_HEADER_SIZE, end);
        if (still != null && canvas.isEmpty()) {
            canvas = new Area(0, 0, still.width(), still.height());
        }
        header = new PageHeader(
                canvas.width(),
                canvas.height(),
                still == null || still.hasAlpha() ? PixelType.RGBA8 : PixelType.RGB8,
                metadata.containsKey("EXIF") ? Block.orientationIn(metadata.get("EXIF")) : 1);
        player = new Player(this, canvas.width(), canvas.height());
    }

    private void survey() throws IOException {
        for (long offset = Chunk.FILE_HEADER_SIZE; offset + Chunk.HEADER_SIZE <= end; ) {
            Chunk chunk = Chunk.at(in, offset, end).orElseThrow();
            switch (chunk.name()) {
                case "VP8X" -> {
                    chunk.requireSize(10);
                    animated = (in.i32() & Chunk.ANIMATED) != 0;
                    canvas = new Area(0, 0, u24() + 1, u24() + 1);
                }
                case "ANIM" -> {
                    chunk.requireSize(6);
                    plays = in.skip(4).u16();
                }
                case "ANMF" -> {
                    readFrame(chunk);
                    frames++;
                }
                case "ICCP", "EXIF", "XMP " -> {
                    LimitChecks.requireMetadata(context.limits(), chunk.size());
                    metadata.putIfAbsent(chunk.name(), in.bytes(chunk.size()));
                }
                default -> {}
            }
            // The chunk's last byte must be there.
            in.seek(chunk.end() - 1).u8();
            offset = chunk.following();
        }
    }

    private int u24() throws IOException {
        return in.u16() | (in.u8() << 16);
    }

    private Frame readFrame(Chunk chunk) throws IOException {
        chunk.requireSize(Chunk.FRAME_HEADER_SIZE);
        int left = u24() * 2;
        int top = u24() * 2;
        // As in libwebp, the size that counts is the bitstream's.
        in.skip(6);
        int delay = u24();
        int flags = in.u8();
        Bitstream picture = Bitstream.find(in, in.position(), chunk.end());
        Area area = new Area(left, top, picture.width(), picture.height());
        if (area.isEmpty() || !area.equals(area.intersection(canvas))) {
            throw new DamagedImageException("a frame lies outside its canvas");
        }
        return new Frame(
                area, delay, (flags & Chunk.CLEARS) == 0 ? Frame.Disposal.KEEP : Frame.Disposal.CLEAR, screen -> {
                    try (Canvas part = new Canvas(area.width(), area.height())) {
                        decode(picture, part.bitmap());
                        if ((flags & Chunk.REPLACES) == 0) {
                            screen.blend(part, area);
                        } else {
                            screen.paste(part, area);
                        }
                    }
                });
    }

    @Override
    public void rewind() {
        position = Chunk.FILE_HEADER_SIZE;
    }

    @Override
    public Optional<Frame> next() throws IOException {
        while (position + Chunk.HEADER_SIZE <= end) {
            Chunk chunk = Chunk.at(in, position, end).orElseThrow();
            position = chunk.following();
            if (chunk.name().equals("ANMF")) {
                return Optional.of(readFrame(chunk));
            }
        }
        return Optional.empty();
    }

    @Override
    public PageHeader header(int page) {
        return header;
    }

    @Override
    public int pages() {
        return animated ? frames : 1;
    }

    @Override
    public Bitmap read(int page) throws IOException {
        if (damage != null) {
            context.damaged(damage);
        }
        Bitmap bitmap = still == null ? player.show(page, plays) : readStill(still);
        metadata.forEach((name, bytes) -> {
            switch (name) {
                case "EXIF" -> Block.EXIF.set(bitmap, bytes);
                case "XMP " -> Block.XMP.set(bitmap, bytes);
                default -> bitmap.metadata().setIccProfile(bytes);
            }
        });
        return bitmap;
    }

    private Bitmap readStill(Bitstream picture) throws IOException {
        if (picture.width() != header.width() || picture.height() != header.height()) {
            throw new DamagedImageException("its picture does not have the size of its canvas");
        }
        Bitmap bitmap = context.allocate(header.width(), header.height(), header.type());
        decode(picture, bitmap);
        return bitmap;
    }

    private void decode(Bitstream picture, Bitmap target) throws IOException {
        long last = damage == null ? picture.end() : Math.min(picture.end(), channel.size());
        if (!Libwebp.decode(picture, in.seek(picture.start()).bytes(last - picture.start()), target)
                && damage == null) {
            context.damaged("its picture cannot be decoded");
        }
    }

    @Override
    public void close() {
        player.close();
    }
}
