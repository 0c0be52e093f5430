import org.jspecify.annotations.NullMarked;

/** A source drop-in for the de.goto3d binding of FreeImage. */
@NullMarked
module dev.fimg.goto3d {
    requires transitive dev.fimg;
    requires static org.jspecify;

    exports de.goto3d.freeimage;
}
