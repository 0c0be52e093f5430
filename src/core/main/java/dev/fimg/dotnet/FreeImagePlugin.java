package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.*;

import java.io.File;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One of FreeImage's formats. {@link PluginRepository} finds them. */
@SuppressWarnings("exports")
public final class FreeImagePlugin {
    private final int fif;

    FreeImagePlugin(int fif) {
        this.fif = fif;
    }

    /** The FIF_ id. */
    public int getFIFormat() {
        return fif;
    }

    /** The short name, such as PNG. */
    public String getFormat() {
        return Objects.toString(FreeImage_GetFormatFromFIF(fif), "");
    }

    /** The long name. */
    public String getDescription() {
        return Objects.toString(FreeImage_GetFIFDescription(fif), "");
    }

    /** The extensions, with commas between them. */
    public String getExtensionList() {
        return Objects.toString(FreeImage_GetFIFExtensionList(fif), "");
    }

    /** A regular expression for the signature, if the plugin has one. */
    public @Nullable String getRegExpr() {
        return FreeImage_GetFIFRegExpr(fif);
    }

    /** Whether detection considers this format. */
    public boolean isEnabled() {
        return FreeImage_IsPluginEnabled(fif) > 0;
    }

    /** Switches detection of this format for the whole process. */
    public void setEnabled(boolean enabled) {
        FreeImage_SetPluginEnabled(fif, enabled);
    }

    /** Whether it loads. */
    public boolean supportsReading() {
        return FreeImage_FIFSupportsReading(fif);
    }

    /** Whether it saves. */
    public boolean supportsWriting() {
        return FreeImage_FIFSupportsWriting(fif);
    }

    /** Whether it claims to save this FIT_ type. */
    public boolean supportsExportType(int type) {
        return FreeImage_FIFSupportsExportType(fif, type);
    }

    /** Whether it claims to save standard bitmaps of this depth. */
    public boolean supportsExportBPP(int bpp) {
        return FreeImage_FIFSupportsExportBPP(fif, bpp);
    }

    /** Whether it carries ICC profiles. */
    public boolean supportsICCProfiles() {
        return FreeImage_FIFSupportsICCProfiles(fif);
    }

    /** Whether this extension, without its dot and in any case, is one of the format's. */
    public boolean validExtension(String extension) {
        return !extension.isEmpty()
                && Arrays.stream(getExtensionList().split(",")).anyMatch(extension::equalsIgnoreCase);
    }

    /** Whether the name ends in one of the format's extensions. */
    public boolean validFilename(String filename) {
        return validExtension(extensionOf(filename));
    }

    /** Without the dot; empty if there is none. */
    static String extensionOf(String filename) {
        String name = new File(filename).getName();
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FreeImagePlugin plugin && fif == plugin.fif;
    }

    @Override
    public int hashCode() {
        return fif;
    }

    @Override
    public String toString() {
        return getDescription();
    }
}
