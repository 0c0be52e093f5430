import org.jspecify.annotations.NullMarked;

/** FreeImage for the JVM. Start at {@link dev.fimg.Fimg}. */
@NullMarked
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module dev.fimg {
    requires transitive com.sun.jna;
    requires static org.jspecify;

    exports dev.fimg;
    exports dev.fimg.batch;
    exports dev.fimg.capi;
    exports dev.fimg.dotnet;
    exports dev.fimg.format;
    exports dev.fimg.image;
    exports dev.fimg.io;
    exports dev.fimg.ops;
    exports dev.fimg.plus;

    // JNA makes libheif's results.
    opens dev.fimg.format.internal.photo to
            com.sun.jna;

    uses dev.fimg.format.Codec;
    uses dev.fimg.ops.OpProvider;
    uses dev.fimg.ops.internal.ImageFiles;

    provides dev.fimg.ops.internal.ImageFiles with
            dev.fimg.format.internal.OperandFiles;
}
