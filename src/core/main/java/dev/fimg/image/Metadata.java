package dev.fimg.image;

import static dev.fimg.capi.FreeImage.FIDT_BYTE;
import static dev.fimg.capi.FreeImage.FIMD_CUSTOM;
import static dev.fimg.capi.FreeImage.FreeImage_GetDotsPerMeterX;
import static dev.fimg.capi.FreeImage.FreeImage_GetDotsPerMeterY;
import static dev.fimg.capi.FreeImage.FreeImage_GetHeight;
import static dev.fimg.capi.FreeImage.FreeImage_GetWidth;
import static dev.fimg.capi.FreeImage.FreeImage_SetDotsPerMeterX;
import static dev.fimg.capi.FreeImage.FreeImage_SetDotsPerMeterY;

import dev.fimg.capi.FreeImage;
import dev.fimg.image.internal.IccProfiles;
import dev.fimg.image.internal.Tags;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** What a {@link Bitmap} carries beside its pixels. This is a live view, which works while the bitmap is open. */
public final class Metadata {
    private static final double METRES_PER_INCH = 0.0254;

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
        });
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
    public Optional<Hotspot> hotspot() {
        return numbers(HOTSPOT)
                .map(set -> guard.read(
                        dib -> new Hotspot((int) ((set.get(0) + 0.5) * FreeImage_GetWidth(dib) / set.get(2)), (int)
                                ((set.get(1) + 0.5) * FreeImage_GetHeight(dib) / set.get(3)))));
    }

    /** Sets a cursor's hotspot, inside the image. */
    public void setHotspot(Hotspot hotspot) {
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
