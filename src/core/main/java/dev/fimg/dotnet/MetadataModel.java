package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.FreeImage_FindCloseMetadata;
import static dev.fimg.capi.FreeImage.FreeImage_FindFirstMetadata;
import static dev.fimg.capi.FreeImage.FreeImage_FindNextMetadata;
import static dev.fimg.capi.FreeImage.FreeImage_GetMetadata;
import static dev.fimg.capi.FreeImage.FreeImage_GetMetadataCount;
import static dev.fimg.capi.FreeImage.FreeImage_SetMetadata;
import static java.util.Objects.requireNonNull;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FIMETADATA;
import dev.fimg.capi.FITAG;
import dev.fimg.image.internal.Tags;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An image's tags of one FIMD_ model, in the order of their keys. Changes to it change the image. */
@SuppressWarnings("exports")
public sealed class MetadataModel implements Iterable<MetadataTag> permits GifInformation {
    final DibAccess image;
    private final int model;

    /** A model of a FIBITMAP, which the caller keeps alive. */
    public MetadataModel(FIBITMAP dib, int model) {
        this(DibAccess.raw(dib), model);
    }

    MetadataModel(DibAccess image, int model) {
        this.image = image;
        this.model = model;
    }

    /** The FIMD_ id. */
    public int getModel() {
        return model;
    }

    /** Stores a copy of a tag of this model. False if it has no key or no value. */
    public boolean addTag(MetadataTag tag) {
        requireModel(tag.getModel(), tag.getKey());
        return image.use(tag::addToImage);
    }

    /** Stores copies of those tags that are of this model, and returns how many. */
    public int addTag(Iterable<MetadataTag> tags) {
        int added = 0;
        for (MetadataTag tag : tags) {
            added += tag.getModel() == model && addTag(tag) ? 1 : 0;
        }
        return added;
    }

    /** The tag with this key, or null. */
    public @Nullable MetadataTag getTag(String key) {
        FITAG[] tag = new FITAG[1];
        return image.<@Nullable MetadataTag>use(dib -> FreeImage_GetMetadata(model, dib, key, tag)
                ? new MetadataTag(requireNonNull(tag[0]), model, image)
                : null);
    }

    /** Whether there is a tag with this key. */
    public boolean tagExists(String key) {
        return getTag(key) != null;
    }

    /** Removes a tag, if it is there. It returns true, as FreeImage does. */
    public boolean removeTag(String key) {
        requireNonNull(key, "key");
        return image.use(dib -> {
            Tags.remove(dib, model, key);
            return true;
        });
    }

    /** Removes all tags. */
    public boolean destroyModel() {
        return image.use(dib -> FreeImage_SetMetadata(model, dib, null, null));
    }

    /** The number of tags. */
    public int getCount() {
        return image.use(dib -> FreeImage_GetMetadataCount(model, dib));
    }

    /** Whether there are any tags. */
    public boolean exists() {
        return getCount() > 0;
    }

    /** The tags as they are now. */
    public List<MetadataTag> getList() {
        return image.use(dib -> {
            List<MetadataTag> tags = new ArrayList<>();
            FITAG[] tag = new FITAG[1];
            // FindFirstMetadata gives a wild pointer for a model that has been emptied.
            FIMETADATA search = exists() ? FreeImage_FindFirstMetadata(model, dib, tag) : null;
            for (boolean more = search != null; more; more = FreeImage_FindNextMetadata(search, tag)) {
                tags.add(new MetadataTag(requireNonNull(tag[0]), model, image));
            }
            FreeImage_FindCloseMetadata(search);
            return tags;
        });
    }

    /** The tag at this place in the list. */
    public MetadataTag get(int index) {
        return getList().get(index);
    }

    /** A typed property of this model, or null if the image lacks it. */
    public <T> @Nullable T get(MetadataProperty<T> property) {
        requireModel(property.getModel(), property.getKey());
        MetadataTag tag = getTag(property.getKey());
        return tag == null ? null : property.read(tag);
    }

    /** Stores a typed property of this model. Null removes it. */
    public <T> void set(MetadataProperty<T> property, @Nullable T value) {
        requireModel(property.getModel(), property.getKey());
        if (value == null) {
            removeTag(property.getKey());
            return;
        }
        MetadataTag stored = getTag(property.getKey());
        MetadataTag tag = stored == null ? new MetadataTag(model) : stored.copy();
        tag.setKey(property.getKey());
        property.write(tag, value);
        addTag(tag);
    }

    /** The tags that hold a match of {@code pattern} in the parts that the SEARCH_ flags name. */
    public List<MetadataTag> regexSearch(String pattern, int flags) {
        Predicate<String> matches = Pattern.compile(pattern).asPredicate();
        return getList().stream()
                .filter(tag -> ((flags & FreeImageFlags.SEARCH_KEY) != 0 && matches.test(tag.getKey()))
                        || ((flags & FreeImageFlags.SEARCH_DESCRIPTION) != 0
                                && matches.test(Objects.toString(tag.getDescription(), "")))
                        || ((flags & FreeImageFlags.SEARCH_TOSTRING) != 0 && matches.test(tag.toString())))
                .toList();
    }

    @Override
    public Iterator<MetadataTag> iterator() {
        return getList().iterator();
    }

    private void requireModel(int other, String key) {
        if (other != model) {
            throw new IllegalArgumentException("the tag " + key + " belongs to model " + other + ", not " + model);
        }
    }
}
