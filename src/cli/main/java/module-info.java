import org.jspecify.annotations.NullMarked;

/** The fimg command. As a module it can reach only the library's public API. */
@NullMarked
module dev.fimg.cli {
    requires dev.fimg;
    requires dev.fimg.desktop;
    requires info.picocli;
    requires static org.jspecify;

    opens dev.fimg.cli to
            info.picocli;
}
