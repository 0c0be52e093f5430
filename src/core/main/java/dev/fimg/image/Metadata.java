package dev.fimg.image;

import static dev.fimg.capi.FreeImage.*;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FreeImage;
import dev.fimg.image.internal.Block;
import dev.fimg.image.internal.Comments;
import dev.fimg.image.internal.ExifBlock;
import dev.fimg.image.internal.IccProfiles;
import dev.fimg.image.internal.Ifd;
import dev.fimg.image.internal.IfdEntry;
import dev.fimg.image.internal.Tags;
import dev.fimg.image.internal.Texts;
import dev.fimg.image.internal.XmpPackets;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** What a {@link Bitmap} carries beside its pixels. This is a live view, which works while the bitmap is open. */
public final class Metadata {
    private static final double METRES_PER_INCH = 0.0254;

    private static final int INCHES = 2;
    private static final int XMP_IN_EXIF = 0x02BC;
    private static final String DELAY = "FrameDelay";
    private static final String PLAYS = "Plays";
    private static final String HOTSPOT = "Hotspot";

    private final Guard guard;

    Metadata(Guard guard) {
        this.guard = guard;
    }

    /** A copy of the ICC profile. Without one, colours are taken as sRGB. */
    public Optional<byte[]> iccProfile() {
        return guard.read(IccProfiles::get);
    }

    /** Attaches a copy of an ICC profile, and leaves the pixels as they are. */
    public void setIccProfile(byte[] profile) {
        guard.edit(dib -> IccProfiles.set(dib, profile));
    }

    /** Removes the ICC profile, and leaves the pixels as they are. */
    public void removeIccProfile() {
        guard.edit(IccProfiles::remove);
    }

    /** The EXIF data, which is empty if there is none. */
    public Exif exif() {
        return new Exif(guard.read(Metadata::mainDirectory));
    }

    /** Replaces the EXIF data. JPEG holds 64 KB of it, and saving more there fails. */
    public void setExif(Exif exif) {
        guard.edit(dib -> replaceExif(dib, exif));
    }

    /** The XMP packet, as XML. */
    public Optional<String> xmp() {
        return guard.read(dib -> Block.XMP.get(dib).map(bytes -> Texts.decode(Texts.untilZero(bytes))));
    }

    /** Replaces the XMP packet, whose XML is not checked. An empty text removes it. */
    public void setXmp(String packet) {
        byte[] bytes = Texts.requireNoZero(packet).getBytes(UTF_8);
        guard.edit(dib -> Block.XMP.set(dib, bytes));
    }

    /** The IPTC data, which is empty if there is none. */
    public Iptc iptc() {
        return guard.read(dib -> Block.IPTC.get(dib).map(Iptc::new)).orElseGet(Iptc::empty);
    }

    /** Replaces the IPTC data. */
    public void setIptc(Iptc iptc) {
        guard.edit(dib -> Block.IPTC.set(dib, iptc.block()));
    }

    /** The plain comment. Several in one file are joined as lines. */
    public Optional<String> comment() {
        return guard.read(dib -> Comments.get(dib, Comments.PLAIN));
    }

    /** Replaces the plain comment. An empty text removes it. */
    public void setComment(String text) {
        Texts.requireNoZero(text);
        guard.edit(dib -> {
            if (text.isEmpty()) {
                Tags.remove(dib, FIMD_COMMENTS, Comments.PLAIN);
            } else {
                Comments.set(dib, Comments.PLAIN, text);
            }
        });
    }

    /** Every text by its key: the plain one under {@code Comment}, and a PNG's others, such as {@code Title}. */
    public Map<String, String> comments() {
        return Collections.unmodifiableMap(guard.read(Comments::all));
    }

    /** Erases the GPS tags from EXIF and XMP, and their copies among the comments. Names of places stay. */
    public void removeGps() {
        guard.edit(dib -> {
            Tags.removeModels(dib, FIMD_EXIF_GPS, FIMD_EXIF_GPS);
            // The block is written afresh, so the position's bytes are gone and not only unlinked.
            Block.EXIF.set(
                    dib, new Exif(mainDirectory(dib).filter(tag -> tag != Ifd.GPS && tag != XMP_IN_EXIF)).block());
            Block.XMP.get(dib).ifPresent(packet -> Block.XMP.set(dib, XmpPackets.withoutGps(packet)));
            for (String key : Comments.all(dib).keySet()) {
                // ImageMagick copies EXIF into a PNG's texts, both by tag and whole.
                if (XmpPackets.namesPosition(key.substring(key.indexOf(':') + 1))
                        || key.startsWith("Raw profile type")) {
                    Tags.remove(dib, FIMD_COMMENTS, key);
                }
            }
        });
    }

    private static Ifd mainDirectory(FIBITMAP dib) {
        return Block.EXIF.get(dib).map(Ifd::parse).orElse(Ifd.EMPTY);
    }

    /** The tags that a plugin of FreeImage parsed would now be stale, and some savers write them. */
    private static void replaceExif(FIBITMAP dib, Exif exif) {
        Tags.removeModels(dib, FIMD_EXIF_MAIN, FIMD_EXIF_INTEROP);
        Block.EXIF.set(dib, exif.block());
    }

    /** Pixels per inch across. It is stored in whole pixels per metre. */
    public double dpiX() {
        return guard.read(dib -> FreeImage_GetDotsPerMeterX(dib) * METRES_PER_INCH);
    }

    /** Pixels per inch down. */
    public double dpiY() {
        return guard.read(dib -> FreeImage_GetDotsPerMeterY(dib) * METRES_PER_INCH);
    }

    /** Sets the pixels per inch, across and down, each from 1 to 65,535. */
    public void setDpi(double x, double y) {
        if (!(Math.min(x, y) >= 1 && Math.max(x, y) <= 65_535)) {
            throw new IllegalArgumentException("dpi must be 1 to 65535, was " + x + " by " + y);
        }
        guard.edit(dib -> {
            FreeImage_SetDotsPerMeterX(dib, (int) Math.round(x / METRES_PER_INCH));
            FreeImage_SetDotsPerMeterY(dib, (int) Math.round(y / METRES_PER_INCH));
            // Many readers believe these copies first.
            Block.XMP.get(dib).ifPresent(packet -> Block.XMP.set(dib, XmpPackets.withoutResolution(packet)));
            Ifd main = mainDirectory(dib);
            if (main.get(ExifBlock.X_RESOLUTION).isPresent()) {
                replaceExif(
                        dib,
                        new Exif(main.with(resolution(ExifBlock.X_RESOLUTION, x))
                                .with(resolution(ExifBlock.Y_RESOLUTION, y))
                                .with(IfdEntry.integers(ExifBlock.RESOLUTION_UNIT, IfdEntry.SHORT, INCHES))));
            }
        });
    }

    private static IfdEntry resolution(int tag, double dpi) {
        return ExifValues.ofNumbers(ExifTag.of(ExifTag.Directory.MAIN, tag, ExifTag.Type.RATIONAL), dpi);
    }

    /** How long a frame of an animation is shown. */
    public Optional<Duration> frameDelay() {
        return numbers(DELAY).map(millis -> Duration.ofMillis(millis.get()));
    }

    /** Sets how long this frame is shown, to the millisecond. Writers take 100 ms where it is not set. */
    public void setFrameDelay(Duration delay) {
        if (delay.isNegative() || delay.toMillis() > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("a delay must be from 0 to 24 days, was " + delay);
        }
        setNumbers(DELAY, (int) delay.toMillis());
    }

    /** How many times the animation of this frame plays, where 0 is for ever. */
    public OptionalInt loopCount() {
        return numbers(PLAYS).stream().mapToInt(IntBuffer::get).findFirst();
    }

    /**
     * Sets how many times an animation that starts with this frame plays, up to 65,535. The default, 0, is for ever.
     */
    public void setLoopCount(int plays) {
        if (plays < 0 || plays > 65_535) {
            throw new IllegalArgumentException("a loop count must be 0 to 65535, was " + plays);
        }
        setNumbers(PLAYS, plays);
    }

    /** A cursor's hotspot. It keeps its relative place when the size changes. */
    public Optional<Point> hotspot() {
        return numbers(HOTSPOT)
                .map(set -> guard.read(
                        dib -> new Point((int) ((set.get(0) + 0.5) * FreeImage_GetWidth(dib) / set.get(2)), (int)
                                ((set.get(1) + 0.5) * FreeImage_GetHeight(dib) / set.get(3)))));
    }

    /** Sets a cursor's hotspot, inside the image. */
    public void setHotspot(Point hotspot) {
        int width = guard.read(FreeImage::FreeImage_GetWidth);
        int height = guard.read(FreeImage::FreeImage_GetHeight);
        if (hotspot.x() < 0 || hotspot.x() >= width || hotspot.y() < 0 || hotspot.y() >= height) {
            throw new IllegalArgumentException(hotspot + " is outside the " + width + "x" + height + " image");
        }
        setNumbers(HOTSPOT, hotspot.x(), hotspot.y(), width, height);
    }

    /** Kept as custom tags, which unlike FreeImage's animation tags pass from bitmap to bitmap. */
    private Optional<IntBuffer> numbers(String key) {
        return guard.read(dib -> Tags.get(dib, FIMD_CUSTOM, key))
                .map(bytes -> ByteBuffer.wrap(bytes).asIntBuffer());
    }

    private void setNumbers(String key, int... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Integer.BYTES);
        bytes.asIntBuffer().put(numbers);
        guard.edit(dib -> Tags.set(dib, FIMD_CUSTOM, key, FIDT_BYTE, bytes.array()));
    }

    /** Removes EXIF, XMP, IPTC, comments, the thumbnail and the ICC profile. Resolution, timing and hotspot stay. */
    public void clear() {
        guard.edit(dib -> {
            Map<String, byte[]> kept = new HashMap<>();
            for (String key : List.of(DELAY, PLAYS, HOTSPOT)) {
                Tags.get(dib, FIMD_CUSTOM, key).ifPresent(value -> kept.put(key, value));
            }
            Tags.clear(dib);
            kept.forEach((key, value) -> Tags.set(dib, FIMD_CUSTOM, key, FIDT_BYTE, value));
            IccProfiles.remove(dib);
        });
    }
}
