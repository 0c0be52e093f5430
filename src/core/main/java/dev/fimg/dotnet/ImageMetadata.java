package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.*;

import dev.fimg.capi.FIBITMAP;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All of an image's metadata models. Changes to them change the image. */
@SuppressWarnings("exports")
public final class ImageMetadata implements Iterable<MetadataModel> {
    /** In FreeImage.NET's order, which lacks the last. */
    private static final List<Integer> MODELS = List.of(
            FIMD_ANIMATION,
            FIMD_COMMENTS,
            FIMD_CUSTOM,
            FIMD_EXIF_EXIF,
            FIMD_EXIF_GPS,
            FIMD_EXIF_INTEROP,
            FIMD_EXIF_MAIN,
            FIMD_EXIF_MAKERNOTE,
            FIMD_GEOTIFF,
            FIMD_IPTC,
            FIMD_NODATA,
            FIMD_XMP,
            FIMD_EXIF_RAW);

    private final DibAccess image;
    private boolean hideEmptyModels;

    /** Every model of a FIBITMAP, which the caller keeps alive. */
    public ImageMetadata(FIBITMAP dib) {
        this(dib, false);
    }

    /** The models of a FIBITMAP, which the caller keeps alive. */
    public ImageMetadata(FIBITMAP dib, boolean hideEmptyModels) {
        this(DibAccess.raw(dib), hideEmptyModels);
    }

    ImageMetadata(DibAccess image, boolean hideEmptyModels) {
        this.image = image;
        this.hideEmptyModels = hideEmptyModels;
    }

    /** The model with this FIMD_ id; null if it is unknown or hidden. */
    public @Nullable MetadataModel getModel(int model) {
        return MODELS.contains(model) ? get(MODELS.indexOf(model)) : null;
    }

    /** The model at this place among all of them; null if it is hidden. */
    public @Nullable MetadataModel get(int index) {
        MetadataModel model = new MetadataModel(image, MODELS.get(index));
        return hideEmptyModels && !model.exists() ? null : model;
    }

    /** A typed property, or null if the image lacks it. */
    public <T> @Nullable T get(MetadataProperty<T> property) {
        return new MetadataModel(image, property.getModel()).get(property);
    }

    /** Stores a typed property. Null removes it. */
    public <T> void set(MetadataProperty<T> property, @Nullable T value) {
        new MetadataModel(image, property.getModel()).set(property, value);
    }

    /** The models that are not hidden. */
    public List<MetadataModel> getList() {
        return MODELS.stream()
                .map(model -> new MetadataModel(image, model))
                .filter(model -> !hideEmptyModels || model.exists())
                .toList();
    }

    /** The number of models that are not hidden. */
    public int getCount() {
        return getList().size();
    }

    /** Stores a copy of a tag in its model. */
    public boolean addTag(MetadataTag tag) {
        return image.use(tag::addToImage);
    }

    /** Whether models without tags are left out. */
    public boolean getHideEmptyModels() {
        return hideEmptyModels;
    }

    /** Says whether models without tags are left out. */
    public void setHideEmptyModels(boolean hide) {
        hideEmptyModels = hide;
    }

    @Override
    public Iterator<MetadataModel> iterator() {
        return getList().iterator();
    }

    List<MetadataTag> allTags() {
        return getList().stream().flatMap(model -> model.getList().stream()).toList();
    }
}
