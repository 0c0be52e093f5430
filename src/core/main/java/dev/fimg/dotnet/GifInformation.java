package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.FIMD_ANIMATION;

import org.jspecify.annotations.Nullable;

/** A bitmap's FIMD_ANIMATION model, with help for a palette that all frames share. */
@SuppressWarnings("exports")
public final class GifInformation extends MetadataModel {
    /** The animation tags of {@code bitmap}. */
    public GifInformation(FreeImageBitmap bitmap) {
        super(bitmap.access(), FIMD_ANIMATION);
    }

    /** Whether the frame goes without a palette of its own; null if that is not set. */
    public @Nullable Boolean getUseGlobalPalette() {
        return get(Mdm.Animation.NO_LOCAL_PALETTE);
    }

    /** Says whether the frame goes without a palette of its own. */
    public void setUseGlobalPalette(@Nullable Boolean use) {
        set(Mdm.Animation.NO_LOCAL_PALETTE, use);
    }

    /** Makes the bitmap's palette the global one, and uses it. */
    public void createGlobalPalette() {
        createGlobalPalette(new Palette(image));
    }

    /** The same with this many entries. */
    public void createGlobalPalette(int size) {
        createGlobalPalette(new Palette(image), size);
    }

    /** Makes {@code palette} the global one, and uses it. */
    public void createGlobalPalette(Palette palette) {
        createGlobalPalette(palette, palette.getLength());
    }

    /** The same, cut or padded to this many entries. */
    public void createGlobalPalette(Palette palette, int size) {
        Palette sized = new Palette(size);
        sized.copyFrom(palette);
        set(Mdm.Animation.GLOBAL_PALETTE, sized.getData());
        setUseGlobalPalette(true);
    }
}
