package dev.fimg.plus;

import static dev.fimg.capi.FreeImage.*;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Pointer;
import dev.fimg.capi.FITAG;
import dev.fimg.faithful.internal.TagText;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** FreeImagePlus's {@code fipTag}. It is a Java value, with nothing to close, for one thread at a time. */
@SuppressWarnings("exports")
public final class FipTag extends FipObject {
    static final String INCONSISTENT =
            "set the tag's type, count and length, which is count times the type's size, and then a value that long";

    /** The bytes of one value of each FIDT type. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 4, 0, 8, 8, 8};

    private static final int WORD = 0xFFFF;

    private boolean valid = true;
    private @Nullable String key;
    private @Nullable String description;
    private int id;
    private int type;
    private int count;
    private int length;
    private byte @Nullable [] value;

    /** A valid tag with nothing set. */
    public FipTag() {}

    /** A copy. */
    public FipTag(FipTag source) {
        assign(source);
    }

    /** C++'s {@code operator=}: becomes a copy. */
    public FipTag assign(FipTag source) {
        valid = source.valid;
        key = source.key;
        description = source.description;
        id = source.id;
        type = source.type;
        count = source.count;
        length = source.length;
        value = source.value;
        return this;
    }

    /** C++'s {@code operator=}: takes ownership of a raw tag, which is read and deleted. Null makes this invalid. */
    public FipTag assign(@Nullable FITAG tag) {
        copyFrom(tag);
        FreeImage_DeleteTag(tag);
        return this;
    }

    /** A new raw tag, which the caller deletes; null if this is invalid or its type, count, length and value differ. */
    public @Nullable FITAG toFITAG() {
        if (!require(valid && fits(value == null ? 0 : value.length), INCONSISTENT)) {
            return null;
        }
        FITAG tag = FreeImage_CreateTag();
        FreeImage_SetTagKey(tag, key);
        FreeImage_SetTagDescription(tag, description);
        FreeImage_SetTagID(tag, id);
        FreeImage_SetTagType(tag, type);
        FreeImage_SetTagCount(tag, count);
        FreeImage_SetTagLength(tag, length);
        FreeImage_SetTagValue(tag, value);
        return tag;
    }

    @Override
    public boolean isValid() {
        return valid;
    }

    /** Becomes a new FIDT_ASCII tag. */
    public boolean setKeyValue(@Nullable String key, @Nullable String value) {
        assign(new FipTag());
        byte[] text = (value + "\0").getBytes(UTF_8);
        return require(value != null, "the value is null")
                && setKey(key)
                && setType(FIDT_ASCII)
                && setCount(text.length)
                && setLength(text.length)
                && setValue(text);
    }

    /** The name within its model, or null. */
    public @Nullable String getKey() {
        return key;
    }

    /** The description, or null. */
    public @Nullable String getDescription() {
        return description;
    }

    /** The 16-bit number. */
    public int getID() {
        return id;
    }

    /** The FIDT type. */
    public int getType() {
        return type;
    }

    /** The number of values. */
    public int getCount() {
        return count;
    }

    /** The bytes of all values. */
    public int getLength() {
        return length;
    }

    /** A copy of the values' bytes, in the machine's order, or null. */
    public byte @Nullable [] getValue() {
        return value == null ? null : value.clone();
    }

    /** Sets the name. */
    public boolean setKey(@Nullable String key) {
        return setText(key, () -> this.key = key);
    }

    /** Sets the description. */
    public boolean setDescription(@Nullable String description) {
        return setText(description, () -> this.description = description);
    }

    /** Sets the 16-bit number. */
    public boolean setID(int id) {
        return set(() -> this.id = id & WORD);
    }

    /** Sets the FIDT type. */
    public boolean setType(int type) {
        return set(() -> this.type = type & WORD);
    }

    /** Sets the number of values. */
    public boolean setCount(int count) {
        return set(() -> this.count = count);
    }

    /** Sets the bytes of all values. */
    public boolean setLength(int length) {
        return set(() -> this.length = length);
    }

    /** Copies {@link #getLength()} bytes. The type, count and length must be set first, and agree. */
    public boolean setValue(byte @Nullable [] value) {
        if (value == null || !fits(value.length)) {
            return require(false, INCONSISTENT);
        }
        return set(() -> this.value = Arrays.copyOf(value, length));
    }

    /** The value as FreeImage words it for a FIMD model; null if there is none. */
    public @Nullable String toString(int model) {
        return toString(model, null);
    }

    /** The same for a camera's make. */
    public @Nullable String toString(int model, @Nullable String make) {
        FITAG tag = require(length > 0, "the tag has no value") ? toFITAG() : null;
        try {
            return tag == null ? null : TagText.of(model, tag, isCString(make) ? make : null);
        } finally {
            FreeImage_DeleteTag(tag);
        }
    }

    void copyFrom(@Nullable FITAG tag) {
        valid = tag != null;
        key = FreeImage_GetTagKey(tag);
        description = FreeImage_GetTagDescription(tag);
        id = FreeImage_GetTagID(tag);
        type = FreeImage_GetTagType(tag);
        count = FreeImage_GetTagCount(tag);
        length = FreeImage_GetTagLength(tag);
        Pointer bytes = FreeImage_GetTagValue(tag);
        value = bytes == null ? null : bytes.getByteArray(0, length);
    }

    static boolean isCString(@Nullable String text) {
        return text != null && text.indexOf('\0') < 0;
    }

    private boolean fits(int available) {
        return count >= 0 && length <= available && length == (long) count * (type < SIZES.length ? SIZES[type] : 0);
    }

    private boolean setText(@Nullable String text, Runnable change) {
        return require(isCString(text), "the text is null, or holds a NUL") && set(change);
    }

    private boolean set(Runnable change) {
        if (valid) {
            change.run();
        }
        return require(valid, "the tag is invalid; assign another, or call setKeyValue");
    }
}
