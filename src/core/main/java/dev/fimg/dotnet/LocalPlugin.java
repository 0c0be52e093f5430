package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.FIF_UNKNOWN;
import static dev.fimg.capi.FreeImage.FreeImage_IsPluginEnabled;
import static dev.fimg.capi.FreeImage.FreeImage_SetPluginEnabled;
import static java.util.Objects.requireNonNull;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FreeImageIO;
import dev.fimg.internal.natives.Marshal;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A format written in Java. Override what it supports and call {@link #register}; from then on FreeImage_Load,
 * FreeImage_Save and detection know it, until the process ends.
 *
 * <p>An exception makes the C call fail and becomes a FreeImage message. This package's loading and saving throw it;
 * after the C API, {@link FreeImageEngine#throwIfCallbackFailed} does.
 */
@SuppressWarnings("exports")
public abstract class LocalPlugin {
    /** The methods whose presence FreeImage notices. */
    public enum MethodFlags {
        DESCRIPTION_PROC,
        EXTENSION_LIST_PROC,
        REG_EXPR_PROC,
        OPEN_PROC,
        CLOSE_PROC,
        PAGE_COUNT_PROC,
        PAGE_CAPABILITY_PROC,
        LOAD_PROC,
        SAVE_PROC,
        VALIDATE_PROC,
        MIME_PROC,
        SUPPORTS_EXPORT_BPP_PROC,
        SUPPORTS_EXPORT_TYPE_PROC,
        SUPPORTS_ICC_PROFILES_PROC
    }

    private static final Set<Integer> REGISTERED = ConcurrentHashMap.newKeySet();

    private volatile int format = FIF_UNKNOWN;

    /** A plugin that is not yet registered. */
    protected LocalPlugin() {}

    /**
     * Adds the format to FreeImage, once, and returns its id. FreeImage does not lock its list, so do this before other
     * threads use the library. The names are asked for now, and kept.
     *
     * @throws IllegalStateException if the format's name is taken
     */
    public final int register() {
        synchronized (REGISTERED) {
            if (!isRegistered()) {
                format = new PluginAdapter(this).register();
                REGISTERED.add(format);
            }
            return format;
        }
    }

    static boolean isLocal(int fif) {
        return REGISTERED.contains(fif);
    }

    /** Whether {@link #register} has succeeded. */
    public final boolean isRegistered() {
        return format != FIF_UNKNOWN;
    }

    /** The format's id, or FIF_UNKNOWN before it is registered. */
    public final int getFormat() {
        return format;
    }

    /** Whether it is registered and detection considers it. */
    public final boolean isEnabled() {
        return FreeImage_IsPluginEnabled(format) > 0;
    }

    /** Switches detection of this registered format. */
    public final void setEnabled(boolean enabled) {
        if (!isRegistered()) {
            throw new IllegalStateException("the plugin is not registered; call register() first");
        }
        FreeImage_SetPluginEnabled(format, enabled);
    }

    /** The methods that FreeImage may call. By default, those that are overridden. */
    protected Set<MethodFlags> getImplementedMethods() {
        Set<String> declared = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Class<?> type = getClass(); type != LocalPlugin.class; type = type.getSuperclass()) {
            Arrays.stream(type.getDeclaredMethods()).forEach(method -> declared.add(method.getName()));
        }
        Set<MethodFlags> methods = EnumSet.allOf(MethodFlags.class);
        methods.removeIf(method -> !declared.contains(method.name().replace("_", "")));
        return methods;
    }

    /** The format's short, unique name. */
    protected abstract String formatProc();

    /** The format's long name. */
    protected String descriptionProc() {
        return "";
    }

    /** The extensions, with commas between them and the usual one first. */
    protected String extensionListProc() {
        return "";
    }

    /** A regular expression for the signature. */
    protected String regExprProc() {
        return "";
    }

    /** The MIME type. */
    protected String mimeProc() {
        return "";
    }

    /**
     * Starts a load or save. The result comes back as {@code data}; a {@link FiHandle}'s pointer can carry an object.
     */
    protected @Nullable Pointer openProc(FreeImageIO io, FiHandle handle, boolean read) throws IOException {
        return null;
    }

    /** Ends what {@link #openProc} started. */
    protected void closeProc(FreeImageIO io, FiHandle handle, @Nullable Pointer data) throws IOException {}

    /** The number of pages. */
    protected int pageCountProc(FreeImageIO io, FiHandle handle, @Nullable Pointer data) throws IOException {
        return 0;
    }

    /** Part of FreeImage's struct, although 3.18 never calls it. */
    protected int pageCapabilityProc(FreeImageIO io, FiHandle handle, @Nullable Pointer data) throws IOException {
        return 0;
    }

    /** Decodes a page, or the only image if {@code page} is -1. The caller owns the result; null is failure. */
    protected @Nullable FIBITMAP loadProc(FreeImageIO io, FiHandle handle, int page, int flags, @Nullable Pointer data)
            throws IOException {
        return null;
    }

    /** Encodes {@code dib}, which stays the caller's. */
    protected boolean saveProc(
            FreeImageIO io, FIBITMAP dib, FiHandle handle, int page, int flags, @Nullable Pointer data)
            throws IOException {
        return false;
    }

    /** Whether the bytes are in this format. FreeImage restores the position. */
    protected boolean validateProc(FreeImageIO io, FiHandle handle) throws IOException {
        return false;
    }

    /** Whether it saves standard bitmaps of this depth. */
    protected boolean supportsExportBPPProc(int bpp) {
        return false;
    }

    /** Whether it saves this FIT_ type. */
    protected boolean supportsExportTypeProc(int type) {
        return false;
    }

    /** Whether it carries ICC profiles. */
    protected boolean supportsICCProfilesProc() {
        return false;
    }

    /** Reads {@code count} items of {@code size} bytes, and returns how many whole ones it got. */
    protected static int read(FreeImageIO io, FiHandle handle, int size, int count, byte[] buffer) {
        int length = checkedLength(size, count, buffer);
        try (Memory memory = new Memory(length + 1L)) {
            int items = requireNonNull(io.read_proc).invoke(memory, size, count, pointer(handle));
            memory.read(0, buffer, 0, Math.max(0, Math.min(items, count)) * size);
            return items;
        }
    }

    /** The next byte, or -1 at the end. */
    protected static int readByte(FreeImageIO io, FiHandle handle) {
        byte[] one = new byte[1];
        return read(io, handle, 1, 1, one) == 1 ? one[0] & 0xFF : -1;
    }

    /** Writes {@code count} items of {@code size} bytes, and returns how many were taken. */
    protected static int write(FreeImageIO io, FiHandle handle, int size, int count, byte[] buffer) {
        int length = checkedLength(size, count, buffer);
        try (Memory memory = new Memory(length + 1L)) {
            memory.write(0, buffer, 0, length);
            return requireNonNull(io.write_proc).invoke(memory, size, count, pointer(handle));
        }
    }

    /** Writes the low byte of {@code value}, and returns 1 for success. */
    protected static int writeByte(FreeImageIO io, FiHandle handle, int value) {
        return write(io, handle, 1, 1, new byte[] {(byte) value});
    }

    /** Moves from SEEK_SET, SEEK_CUR or SEEK_END, and returns 0 for success. */
    protected static int seek(FreeImageIO io, FiHandle handle, long offset, int origin) {
        return requireNonNull(io.seek_proc).invoke(pointer(handle), Marshal.cLong(offset), origin);
    }

    /** The position in bytes. */
    protected static long tell(FreeImageIO io, FiHandle handle) {
        return requireNonNull(io.tell_proc).invoke(pointer(handle)).longValue();
    }

    private static Pointer pointer(FiHandle handle) {
        return requireNonNull(handle.pointer(), "the handle is null");
    }

    private static int checkedLength(int size, int count, byte[] buffer) {
        if (size < 0 || count < 0 || (long) size * count > buffer.length) {
            throw new IllegalArgumentException(
                    count + " items of " + size + " bytes do not fit a buffer of " + buffer.length);
        }
        return size * count;
    }
}
