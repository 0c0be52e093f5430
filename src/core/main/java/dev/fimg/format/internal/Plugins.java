package dev.fimg.format.internal;

import static dev.fimg.capi.FreeImage.*;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FIMEMORY;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Which of FreeImage's plugins this build really has. */
public final class Plugins {
    /** These keep state in static variables, so only one thread may be inside each. */
    private static final Map<String, Object> NOT_REENTRANT =
            Map.of("RAS", new Object(), "XPM", new Object(), "RAW", new Object());

    private Plugins() {}

    /** Whether the plugin is present but must never be called. */
    public static boolean isBroken(int id) {
        return "JPEG-XR".equals(FreeImage_GetFormatFromFIF(id)) && !saves(id);
    }

    /** Ids are places in a list, so a build that lacks a plugin shifts the constants. Hence the look-up by name. */
    static int find(String name) {
        Messages.install();
        int id = FreeImage_GetFIFFromFormat(name);
        return name.equals("JPEG-XR") && id != FIF_UNKNOWN && !saves(id) ? FIF_UNKNOWN : id;
    }

    /** Makes a call into a plugin, alone if that is not re-entrant. */
    public static <T extends @Nullable Object> T exclusively(int id, Supplier<T> call) {
        Object lock = NOT_REENTRANT.get(String.valueOf(FreeImage_GetFormatFromFIF(id)));
        if (lock == null) {
            return call.get();
        }
        synchronized (lock) {
            return call.get();
        }
    }

    /** Debian's JPEG XR plugin aborts the process on some files. A tiny save shows safely whether it is that one. */
    private static boolean saves(int id) {
        FIBITMAP dib = FreeImage_Allocate(16, 16, 24);
        FIMEMORY memory = FreeImage_OpenMemory();
        try {
            return FreeImage_SaveToMemory(id, dib, memory);
        } finally {
            FreeImage_CloseMemory(memory);
            FreeImage_Unload(dib);
        }
    }
}
