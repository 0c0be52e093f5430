package dev.fimg.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.fimg.image.Bitmap;
import dev.fimg.ops.Convert;
import org.jspecify.annotations.Nullable;

/** The size and form of a texture's pixels. */
record Storage(int width, int height, Layout layout, Compression compression) {
    static Storage of(Bitmap bitmap, Compression compression) {
        Layout nearest = Layout.nearest(bitmap.type());
        Layout layout = compression == Compression.NONE ? nearest : nearest.inBytes();
        return new Storage(bitmap.width(), bitmap.height(), layout, compression);
    }

    /** Whether a shader reads linear light from it. */
    boolean isLinear() {
        return layout.isFloat() || compression == Compression.SRGB;
    }

    /** Fills the bound texture, which so far has the storage {@code old}. A refusal leaves it as it was. */
    void fill(Bitmap bitmap, @Nullable Storage old) {
        // Not every compressed format can be replaced in place.
        boolean reuse = equals(old) && compression == Compression.NONE;
        if (!reuse) {
            requireRoom(bitmap);
        }
        if (bitmap.type() == layout.type) {
            upload(bitmap, reuse);
        } else {
            try (Bitmap converted = bitmap.apply(Convert.to(layout.type))) {
                upload(converted, reuse);
            }
        }
        if (old == null || old.layout.isGrey() != layout.isGrey()) {
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_G, layout.isGrey() ? GL_RED : GL_GREEN);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_B, layout.isGrey() ? GL_RED : GL_BLUE);
        }
        int filter = glGetTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER);
        if (filter != GL_NEAREST && filter != GL_LINEAR) {
            // The caller has asked for mipmaps, which would still show the old picture.
            glGenerateMipmap(GL_TEXTURE_2D);
        }
    }

    private void upload(Bitmap pixels, boolean reuse) {
        Rows.unpack(pixels, address -> {
            if (reuse) {
                glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height, layout.format(), layout.sampleType, address);
            } else {
                specify(GL_TEXTURE_2D, address);
            }
        });
    }

    private void requireRoom(Bitmap bitmap) {
        int side = glGetInteger(GL_MAX_TEXTURE_SIZE);
        if (width > side || height > side) {
            throw new IllegalArgumentException(bitmap + " is too large for a texture, whose sides end at " + side
                    + " pixels here; apply Resize.fit(" + side + ", " + side + "), or upload views of its parts");
        }
        try (BorrowedState state = new BorrowedState()) {
            state.buffer(GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_UNPACK_BUFFER_BINDING, 0);
            specify(GL_PROXY_TEXTURE_2D, 0);
        }
        if (glGetTexLevelParameteri(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH) == 0) {
            throw new IllegalArgumentException(bitmap + " is too large for a texture: the driver has no room for it;"
                    + " resize it, or convert it to smaller samples");
        }
    }

    private void specify(int target, long address) {
        int internalFormat = layout.internalFormat(compression);
        glTexImage2D(target, 0, internalFormat, width, height, 0, layout.format(), layout.sampleType, address);
    }
}
