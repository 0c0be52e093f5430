package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.FIF_UNKNOWN;
import static dev.fimg.capi.FreeImage.FreeImage_OutputMessageProc;
import static dev.fimg.capi.FreeImage.FreeImage_RegisterLocalPlugin;
import static dev.fimg.dotnet.LocalPlugin.MethodFlags.*;
import static java.util.Objects.requireNonNull;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import dev.fimg.capi.FreeImageIO;
import dev.fimg.capi.Plugin;
import dev.fimg.dotnet.CallbackFailures.Call;
import dev.fimg.dotnet.LocalPlugin.MethodFlags;
import dev.fimg.internal.natives.Marshal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fills FreeImage's Plugin struct with callbacks that are never collected and never throw into C. */
final class PluginAdapter {
    /** JNA frees the copy of a String that a callback returns, while C may still be reading it. */
    public interface TextProc extends Callback {
        @Nullable
        Pointer invoke();
    }

    private static final int MIME_PROC_OFFSET = 11 * Native.POINTER_SIZE;

    private final LocalPlugin plugin;
    private final Set<MethodFlags> methods;
    private final @Nullable Pointer mime;

    PluginAdapter(LocalPlugin plugin) {
        this.plugin = plugin;
        methods = Set.copyOf(plugin.getImplementedMethods());
        mime = methods.contains(MIME_PROC) ? Marshal.permanentUtf8(plugin.mimeProc()) : null;
    }

    int register() {
        String name = plugin.formatProc();
        if (name.isEmpty()
                || PluginRepository.getPluginList().stream()
                        .anyMatch(other -> other.getFormat().equalsIgnoreCase(name))) {
            throw new IllegalStateException("the format name \"" + name + "\" is empty or taken; choose another");
        }
        int format = FreeImage_RegisterLocalPlugin(
                (struct, id) -> fill(struct),
                name,
                methods.contains(DESCRIPTION_PROC) ? plugin.descriptionProc() : null,
                // FreeImage_GetFIFFromFilename dies on a plugin without a list.
                methods.contains(EXTENSION_LIST_PROC) ? requireNonNull(plugin.extensionListProc()) : "",
                methods.contains(REG_EXPR_PROC) ? plugin.regExprProc() : null);
        if (format == FIF_UNKNOWN) {
            throw new IllegalStateException("FreeImage refused to register the format " + name);
        }
        return format;
    }

    // JNA passes NULL as null, whatever the generated signatures say.
    @SuppressWarnings("NullAway")
    private void fill(Plugin struct) {
        struct.open_proc = offer(
                OPEN_PROC,
                (io, handle, read) -> guarded(io, null, () -> plugin.openProc(io, FiHandle.of(handle), read)));
        struct.close_proc = offer(
                CLOSE_PROC,
                (io, handle, data) -> guarded(io, null, () -> {
                    plugin.closeProc(io, FiHandle.of(handle), data);
                    return null;
                }));
        struct.pagecount_proc = offer(
                PAGE_COUNT_PROC,
                (io, handle, data) -> guarded(io, 0, () -> plugin.pageCountProc(io, FiHandle.of(handle), data)));
        struct.pagecapability_proc = offer(
                PAGE_CAPABILITY_PROC,
                (io, handle, data) -> guarded(io, 0, () -> plugin.pageCapabilityProc(io, FiHandle.of(handle), data)));
        struct.load_proc = offer(
                LOAD_PROC,
                (io, handle, page, flags, data) ->
                        guarded(io, null, () -> plugin.loadProc(io, FiHandle.of(handle), page, flags, data)));
        struct.save_proc = offer(
                SAVE_PROC,
                (io, dib, handle, page, flags, data) ->
                        guarded(io, false, () -> plugin.saveProc(io, dib, FiHandle.of(handle), page, flags, data)));
        struct.validate_proc = offer(
                VALIDATE_PROC, (io, handle) -> guarded(io, false, () -> plugin.validateProc(io, FiHandle.of(handle))));
        struct.supports_export_bpp_proc =
                offer(SUPPORTS_EXPORT_BPP_PROC, bpp -> guarded(false, () -> plugin.supportsExportBPPProc(bpp)));
        struct.supports_export_type_proc =
                offer(SUPPORTS_EXPORT_TYPE_PROC, type -> guarded(false, () -> plugin.supportsExportTypeProc(type)));
        struct.supports_icc_profiles_proc =
                offer(SUPPORTS_ICC_PROFILES_PROC, () -> guarded(false, plugin::supportsICCProfilesProc));
        struct.write();
        struct.setAutoSynch(false);
        TextProc mimeProc = offer(MIME_PROC, () -> mime);
        struct.getPointer().setPointer(MIME_PROC_OFFSET, CallbackReference.getFunctionPointer(mimeProc));
    }

    private <T extends Callback> @Nullable T offer(MethodFlags method, T callback) {
        return methods.contains(method) ? Marshal.keep(callback) : null;
    }

    private <T extends @Nullable Object> T guarded(FreeImageIO io, T afterFailure, Call<T> call) {
        // JNA would write the struct back, and it may be in read-only memory.
        io.setAutoSynch(false);
        return guarded(afterFailure, call);
    }

    private <T extends @Nullable Object> T guarded(T afterFailure, Call<T> call) {
        try {
            return call.run();
        } catch (Throwable e) {
            CallbackFailures.add(e);
            FreeImage_OutputMessageProc(plugin.getFormat(), "%s", e);
            return afterFailure;
        }
    }
}
