package dev.fimg.image.internal;

import static dev.fimg.capi.FreeImage.*;

import com.sun.jna.Pointer;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FIMETADATA;
import dev.fimg.capi.FITAG;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Reads and edits a FIBITMAP's tags as bytes. */
public final class Tags {
    static final String EXIF_BLOCK = "ExifRaw";
    static final String XMP_PACKET = "XMLPacket";

    private Tags() {}

    public static Optional<byte[]> get(FIBITMAP dib, int model, String key) {
        return find(dib, model, key).map(Tags::value);
    }

    /** Stores a tag of a type whose values are single bytes. */
    public static void set(FIBITMAP dib, int model, String key, int type, byte[] value) {
        FITAG tag = FreeImage_CreateTag();
        FreeImage_SetTagType(tag, type);
        FreeImage_SetTagCount(tag, value.length);
        FreeImage_SetTagLength(tag, value.length);
        FreeImage_SetTagValue(tag, value);
        FreeImage_SetMetadata(model, dib, key, tag);
        FreeImage_DeleteTag(tag);
    }

    /** Replaces the value of a tag, if it is there, by another of the same type. */
    static void update(FIBITMAP dib, int model, String key, UnaryOperator<byte[]> change) {
        find(dib, model, key).ifPresent(stored -> {
            byte[] value = change.apply(value(stored));
            int width = Math.max(1, FreeImage_GetTagLength(stored) / Math.max(1, FreeImage_GetTagCount(stored)));
            // SetMetadata frees the stored tag before it copies its argument, so that must be a different tag.
            FITAG fresh = FreeImage_CloneTag(stored);
            FreeImage_SetTagCount(fresh, value.length / width);
            FreeImage_SetTagLength(fresh, value.length);
            FreeImage_SetTagValue(fresh, value);
            FreeImage_SetMetadata(model, dib, key, fresh);
            FreeImage_DeleteTag(fresh);
        });
    }

    public static void remove(FIBITMAP dib, int model, String key) {
        FreeImage_SetMetadata(model, dib, key, null);
        // FindFirstMetadata returns a wild pointer for a model that is there but empty, and savers call it.
        if (FreeImage_GetMetadataCount(model, dib) == 0) {
            FreeImage_SetMetadata(model, dib, null, null);
        }
    }

    /** The tags of a model, which stay the bitmap's. */
    static List<FITAG> all(FIBITMAP dib, int model) {
        List<FITAG> tags = new ArrayList<>();
        if (FreeImage_GetMetadataCount(model, dib) > 0) {
            FITAG[] tag = new FITAG[1];
            FIMETADATA search = FreeImage_FindFirstMetadata(model, dib, tag);
            do {
                tags.add(tag[0]);
            } while (FreeImage_FindNextMetadata(search, tag));
            FreeImage_FindCloseMetadata(search);
        }
        return tags;
    }

    public static void removeModels(FIBITMAP dib, int first, int last) {
        for (int model = first; model <= last; model++) {
            FreeImage_SetMetadata(model, dib, null, null);
        }
    }

    /** Removes every tag and the thumbnail. */
    public static void clear(FIBITMAP dib) {
        removeModels(dib, FIMD_COMMENTS, FIMD_EXIF_RAW);
        FreeImage_SetThumbnail(dib, null);
    }

    private static Optional<FITAG> find(FIBITMAP dib, int model, String key) {
        FITAG[] tag = new FITAG[1];
        return FreeImage_GetMetadataCount(model, dib) > 0 && FreeImage_GetMetadata(model, dib, key, tag)
                ? Optional.ofNullable(tag[0])
                : Optional.empty();
    }

    static byte[] value(FITAG tag) {
        Pointer value = FreeImage_GetTagValue(tag);
        return value == null ? new byte[0] : value.getByteArray(0, FreeImage_GetTagLength(tag));
    }
}
