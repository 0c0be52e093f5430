// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import org.jspecify.annotations.Nullable;

/** The C struct {@code Plugin}. For an array of them, call {@link #toArray(int)} on the first. */
@Structure.FieldOrder({"format_proc", "description_proc", "extension_proc", "regexpr_proc", "open_proc", "close_proc", "pagecount_proc", "pagecapability_proc", "load_proc", "save_proc", "validate_proc", "mime_proc", "supports_export_bpp_proc", "supports_export_type_proc", "supports_icc_profiles_proc", "supports_no_pixels_proc"})
@SuppressWarnings("exports")
public final class Plugin extends Structure {
    /** {@code FI_FormatProc format_proc}. */
    public @Nullable FI_FormatProc format_proc;

    /** {@code FI_DescriptionProc description_proc}. */
    public @Nullable FI_DescriptionProc description_proc;

    /** {@code FI_ExtensionListProc extension_proc}. */
    public @Nullable FI_ExtensionListProc extension_proc;

    /** {@code FI_RegExprProc regexpr_proc}. */
    public @Nullable FI_RegExprProc regexpr_proc;

    /** {@code FI_OpenProc open_proc}. */
    public @Nullable FI_OpenProc open_proc;

    /** {@code FI_CloseProc close_proc}. */
    public @Nullable FI_CloseProc close_proc;

    /** {@code FI_PageCountProc pagecount_proc}. */
    public @Nullable FI_PageCountProc pagecount_proc;

    /** {@code FI_PageCapabilityProc pagecapability_proc}. */
    public @Nullable FI_PageCapabilityProc pagecapability_proc;

    /** {@code FI_LoadProc load_proc}. */
    public @Nullable FI_LoadProc load_proc;

    /** {@code FI_SaveProc save_proc}. */
    public @Nullable FI_SaveProc save_proc;

    /** {@code FI_ValidateProc validate_proc}. */
    public @Nullable FI_ValidateProc validate_proc;

    /** {@code FI_MimeProc mime_proc}. */
    public @Nullable FI_MimeProc mime_proc;

    /** {@code FI_SupportsExportBPPProc supports_export_bpp_proc}. */
    public @Nullable FI_SupportsExportBPPProc supports_export_bpp_proc;

    /** {@code FI_SupportsExportTypeProc supports_export_type_proc}. */
    public @Nullable FI_SupportsExportTypeProc supports_export_type_proc;

    /** {@code FI_SupportsICCProfilesProc supports_icc_profiles_proc}. */
    public @Nullable FI_SupportsICCProfilesProc supports_icc_profiles_proc;

    /** {@code FI_SupportsNoPixelsProc supports_no_pixels_proc}. */
    public @Nullable FI_SupportsNoPixelsProc supports_no_pixels_proc;

    /** A new, zeroed struct. */
    public Plugin() {
        super(ALIGN_DEFAULT);
    }

    /** The struct at {@code address}. Changed fields reach that memory on {@link #write()}. */
    public Plugin(Pointer address) {
        super(address, ALIGN_DEFAULT);
        read();
    }

    /** Writes the fields to native memory and returns their address, like {@code &value} in C. */
    public Pointer address() {
        write();
        return getPointer();
    }
}
