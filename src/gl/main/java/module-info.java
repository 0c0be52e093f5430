import org.jspecify.annotations.NullMarked;

/** Bitmaps as OpenGL textures, on LWJGL. Start at {@link dev.fimg.gl.Texture}. */
@NullMarked
module dev.fimg.gl {
    requires transitive dev.fimg;
    requires org.lwjgl.opengl;
    requires static org.jspecify;

    exports dev.fimg.gl;
}
