package dev.fimg.internal.natives;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Callback;
import com.sun.jna.DefaultTypeMapper;
import com.sun.jna.FromNativeContext;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.PointerType;
import com.sun.jna.ToNativeContext;
import com.sun.jna.TypeConverter;
import com.sun.jna.TypeMapper;
import com.sun.jna.WString;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The conversions that the generated mapping applies to arguments and results. */
public final class Marshal {
    static {
        JnaStart.ensure();
    }

    public static final Map<String, Object> CALLBACK_OPTIONS =
            Map.of(Library.OPTION_TYPE_MAPPER, booleansAsZeroOrOne(), Library.OPTION_STRING_ENCODING, UTF_8.name());

    /** FreeImage builds a message in 512 bytes and checks no bound. */
    private static final int LONGEST_MESSAGE = 500;

    private static final Set<Callback> KEPT_CALLBACKS = ConcurrentHashMap.newKeySet();
    private static final Map<String, Memory> KEPT_STRINGS = new ConcurrentHashMap<>();

    private Marshal() {}

    public static @Nullable Pointer address(@Nullable PointerType handle) {
        return handle == null ? null : handle.getPointer();
    }

    public static <T> @Nullable T wrap(@Nullable Pointer address, Function<Pointer, T> handleType) {
        return address == null ? null : handleType.apply(address);
    }

    public static byte @Nullable [] utf8(@Nullable String text) {
        return text == null ? null : terminated(text);
    }

    /** For a string that FreeImage stores without copying. */
    public static @Nullable Pointer permanentUtf8(@Nullable String text) {
        return text == null ? null : KEPT_STRINGS.computeIfAbsent(text, Marshal::copyToNative);
    }

    /** Whether FreeImage would overrun its buffer in saying that it cannot open this file. */
    public static boolean isLongAndCannotBeOpened(@Nullable String file, boolean forWriting) {
        if (file == null || file.getBytes(UTF_8).length < LONGEST_MESSAGE - 100) {
            return false;
        }
        try {
            (forWriting ? new FileOutputStream(file, true) : new FileInputStream(file)).close();
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    public static @Nullable WString wide(@Nullable String text) {
        return text == null ? null : new WString(withoutNul(text));
    }

    public static @Nullable String string(@Nullable Pointer text) {
        return text == null ? null : text.getString(0, UTF_8.name());
    }

    public static NativeLong cLong(long value) {
        if (NativeLong.SIZE == Integer.BYTES && (int) value != value) {
            throw new IllegalArgumentException(value + " does not fit this platform's 32-bit C long");
        }
        return new NativeLong(value);
    }

    /** FreeImage stores the callbacks that it is given, and JNA frees a callback that is collected. */
    public static <T extends Callback> @Nullable T keep(@Nullable T callback) {
        if (callback != null) {
            KEPT_CALLBACKS.add(callback);
        }
        return callback;
    }

    /** Formats as FreeImage_OutputMessageProc would, within its buffer. */
    public static byte[] message(String format, Object[] arguments) {
        String javaFormat = format.replaceAll("(?<!%)((?:%%)*)%[iu]", "$1%d");
        byte[] text = String.format(Locale.ROOT, javaFormat, arguments).getBytes(UTF_8);
        return Arrays.copyOf(Arrays.copyOf(text, Math.min(text.length, LONGEST_MESSAGE)), LONGEST_MESSAGE + 1);
    }

    /** The format that prints {@code message} as it is. */
    public static byte[] messageFormat(byte[] message) {
        if (!(Platform.isMac() && Platform.isARM())) {
            return terminated("%s");
        }
        // Apple's arm64 passes variadic arguments where a direct mapping cannot put them.
        return new String(message, UTF_8).replace('%', '?').getBytes(UTF_8);
    }

    private static Memory copyToNative(String text) {
        byte[] bytes = terminated(text);
        Memory memory = new Memory(bytes.length);
        memory.write(0, bytes, 0, bytes.length);
        return memory;
    }

    private static byte[] terminated(String text) {
        byte[] bytes = withoutNul(text).getBytes(UTF_8);
        return Arrays.copyOf(bytes, bytes.length + 1);
    }

    private static String withoutNul(String text) {
        if (text.indexOf('\0') >= 0) {
            throw new IllegalArgumentException("a C string cannot hold a NUL character");
        }
        return text;
    }

    /** JNA sends true as -1, and parts of FreeImage compare with 1. */
    private static TypeMapper booleansAsZeroOrOne() {
        DefaultTypeMapper mapper = new DefaultTypeMapper();
        mapper.addTypeConverter(Boolean.class, new TypeConverter() {
            @Override
            public Object toNative(Object value, ToNativeContext context) {
                return Boolean.TRUE.equals(value) ? 1 : 0;
            }

            @Override
            public Object fromNative(Object value, FromNativeContext context) {
                return (Integer) value != 0;
            }

            @Override
            public Class<?> nativeType() {
                return Integer.class;
            }
        });
        return mapper;
    }
}
