package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.*;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.jna.Pointer;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FITAG;
import dev.fimg.capi.RGBQUAD;
import dev.fimg.faithful.internal.TagText;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A tag, held in Java, so it needs no closing and outlives its image. Changing the value, id or description of one that
 * came from an image also changes the image.
 */
@SuppressWarnings("exports")
public final class MetadataTag {
    private static final String XMP_KEY = "XMLPacket";

    /** Each FIDT_ type's component. The first of each component is its default. */
    private static final List<Map.Entry<Integer, Class<?>>> COMPONENTS = List.of(
            Map.entry(FIDT_BYTE, byte.class),
            Map.entry(FIDT_SBYTE, byte.class),
            Map.entry(FIDT_UNDEFINED, byte.class),
            Map.entry(FIDT_SSHORT, short.class),
            Map.entry(FIDT_SHORT, short.class),
            Map.entry(FIDT_SLONG, int.class),
            Map.entry(FIDT_LONG, int.class),
            Map.entry(FIDT_IFD, int.class),
            Map.entry(FIDT_SLONG8, long.class),
            Map.entry(FIDT_LONG8, long.class),
            Map.entry(FIDT_IFD8, long.class),
            Map.entry(FIDT_FLOAT, float.class),
            Map.entry(FIDT_DOUBLE, double.class),
            Map.entry(FIDT_RATIONAL, FIURational.class),
            Map.entry(FIDT_SRATIONAL, FIRational.class),
            Map.entry(FIDT_PALETTE, RGBQUAD.class));

    private final int model;
    private String key;
    private @Nullable String description;
    private int id;
    private int type = FIDT_NOTYPE;
    private int count;
    private byte[] bytes = {};
    private @Nullable DibAccess image;

    /** An empty tag of a FIMD_ model. */
    public MetadataTag(int model) {
        this.model = model;
        key = model == FIMD_XMP ? XMP_KEY : "";
    }

    /** A copy of a C tag. */
    public MetadataTag(FITAG tag, int model) {
        this.model = model;
        key = Objects.toString(FreeImage_GetTagKey(tag), "");
        description = FreeImage_GetTagDescription(tag);
        id = FreeImage_GetTagID(tag) & 0xFFFF;
        type = FreeImage_GetTagType(tag);
        Pointer value = FreeImage_GetTagValue(tag);
        if (value != null) {
            count = FreeImage_GetTagCount(tag);
            bytes = value.getByteArray(0, FreeImage_GetTagLength(tag));
        }
    }

    MetadataTag(FITAG tag, int model, DibAccess image) {
        this(tag, model);
        this.image = image;
    }

    /** The FIMD_ model. */
    public int getModel() {
        return model;
    }

    /** The name under which an image stores it. */
    public String getKey() {
        return key;
    }

    /** Renames it, which parts it from its image. An XMP tag keeps its one name. */
    public void setKey(String key) {
        if (model != FIMD_XMP && !key.equals(this.key)) {
            this.key = key;
            image = null;
        }
    }

    /** What it means, if that is known. */
    public @Nullable String getDescription() {
        return description;
    }

    /** Replaces the description. */
    public void setDescription(String description) {
        this.description = description;
        writeBack();
    }

    /** The number that its standard gives it. */
    public int getID() {
        return id;
    }

    /** Replaces the number, of 16 bits. */
    public void setID(int id) {
        this.id = id & 0xFFFF;
        writeBack();
    }

    /** The FIDT_ type. */
    public int getType() {
        return type;
    }

    /** The number of values. */
    public int getCount() {
        return count;
    }

    /** The size of the values in bytes. */
    public int getLength() {
        return bytes.length;
    }

    /**
     * A String, or an array of byte, short, int, long, float, double, FIRational, FIURational or RGBQUAD; null if it
     * has no type. Unsigned numbers keep their bits.
     */
    public @Nullable Object getValue() {
        if (type == FIDT_ASCII) {
            return new String(bytes, UTF_8).replaceFirst("\0+\\z", "");
        }
        Class<?> component = componentOf(type);
        return component == null ? null : Element.of(component).decode(bytes, component);
    }

    /** Stores a String, or one or an array of the other types. Bytes count as unsigned and other integers as signed. */
    public boolean setValue(Object value) {
        if (value instanceof String) {
            return setValue(value, FIDT_ASCII);
        }
        Element<?> element = Element.of(asArray(value).getClass().getComponentType());
        return setValue(
                value,
                COMPONENTS.stream()
                        .filter(entry -> Element.of(entry.getValue()).equals(element))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(FIDT_NOTYPE));
    }

    /** Stores a value as this FIDT_ type, which it must fit: a short for FIDT_SHORT, an int for FIDT_LONG and so on. */
    public boolean setValue(Object value, int type) {
        Class<?> component = componentOf(type);
        Object array = asArray(value);
        if (type == FIDT_ASCII && value instanceof String text) {
            // The XMP and IPTC savers write every byte, and the others expect a terminator.
            bytes = (model == FIMD_XMP || model == FIMD_IPTC ? text : text + '\0').getBytes(UTF_8);
            count = bytes.length;
        } else if (component != null
                && Element.of(component).equals(Element.of(array.getClass().getComponentType()))) {
            bytes = Element.of(component).encode(array);
            count = Array.getLength(array);
        } else {
            throw new IllegalArgumentException(
                    "a " + value.getClass().getSimpleName() + " does not fit tag type " + type);
        }
        this.type = type;
        return writeBack();
    }

    /** Stores a copy in the bitmap. False if it has no key or no value. */
    public boolean addToImage(FIBITMAP dib) {
        return store(model, dib, key);
    }

    /** A copy that belongs to no image. */
    public MetadataTag copy() {
        return withNative(tag -> new MetadataTag(tag, model));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MetadataTag tag
                && model == tag.model
                && key.equals(tag.key)
                && id == tag.id
                && type == tag.type
                && Objects.equals(description, tag.description)
                && Arrays.equals(bytes, tag.bytes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(model, key, id, type, Arrays.hashCode(bytes));
    }

    /** The value in FreeImage's words. */
    @Override
    public String toString() {
        return bytes.length == 0 ? "" : withNative(tag -> Objects.toString(TagText.of(model, tag, null), ""));
    }

    boolean store(int targetModel, FIBITMAP dib, String targetKey) {
        // FreeImage makes the model before it checks the tag, and its savers die on an empty model.
        return !targetKey.isEmpty()
                && type != FIDT_NOTYPE
                && targetModel != FIMD_NODATA
                && withNative(tag -> {
                    boolean stored = FreeImage_SetMetadata(targetModel, dib, targetKey, tag);
                    if (FreeImage_GetMetadataCount(targetModel, dib) == 0) {
                        FreeImage_SetMetadata(targetModel, dib, null, null);
                    }
                    return stored;
                });
    }

    private boolean writeBack() {
        return image == null || image.use(this::addToImage);
    }

    private <T> T withNative(Function<FITAG, T> action) {
        FITAG tag = requireNonNull(FreeImage_CreateTag());
        try {
            FreeImage_SetTagKey(tag, key);
            FreeImage_SetTagDescription(tag, description);
            FreeImage_SetTagID(tag, id);
            FreeImage_SetTagType(tag, type);
            FreeImage_SetTagCount(tag, count);
            FreeImage_SetTagLength(tag, bytes.length);
            FreeImage_SetTagValue(tag, bytes);
            return action.apply(tag);
        } finally {
            FreeImage_DeleteTag(tag);
        }
    }

    private static @Nullable Class<?> componentOf(int type) {
        return COMPONENTS.stream()
                .filter(entry -> entry.getKey() == type)
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    private static Object asArray(Object value) {
        if (value.getClass().isArray()) {
            return value;
        }
        Object array = Array.newInstance(value.getClass(), 1);
        Array.set(array, 0, value);
        return array;
    }
}
