package dev.fimg.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.capi.FIRGBF;
import dev.fimg.capi.RGBQUAD;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Calls a class's public methods with seeded mixes of ordinary and absurd arguments. */
public final class BadArguments {
    private static final Map<Class<?>, List<?>> VALUES = Map.of(
            int.class, List.of(0, 0, 1, 1, 2, 3, 4, 8, 24, 99, -1, Integer.MAX_VALUE, Integer.MIN_VALUE),
            short.class, List.of((short) 1, (short) -1),
            double.class, List.of(0.0, 0.0, 1.0, 1.0, 90.0, -33.0, 9e7, 1e300, Double.NaN, Double.NEGATIVE_INFINITY),
            boolean.class, List.of(true, false),
            Integer.class, Arrays.asList(null, 0x102030),
            byte[].class, Arrays.asList(null, new byte[0], new byte[3], new byte[256]),
            int[].class, Arrays.asList(null, new int[1], new int[256]),
            Object.class, Arrays.asList(null, "red", (byte) 1, new RGBQUAD(), new RGBQUAD(), new FIRGBF()),
            RGBQUAD.class, Arrays.asList(null, new RGBQUAD()),
            RGBQUAD[].class, Arrays.asList(null, new RGBQUAD[0], new RGBQUAD[] {new RGBQUAD(), new RGBQUAD()}));

    /** The first two would rightly take hours or gigabytes, and the others are Object's. */
    private static final Set<String> SKIPPED =
            Set.of("multigridPoissonSolver", "setSize", "wait", "notify", "notifyAll");

    private final Random random = new Random(1);
    private final int draws;

    public BadArguments(int draws) {
        this.draws = draws;
    }

    /**
     * Each call gets a new receiver, and new arguments of its class. It must return, or refuse with an exception.
     * Pointers and buffers that it returns hold their pixels until {@link LeakCheck#collectBitmaps}.
     */
    public <T extends AutoCloseable> void sweep(Class<T> type, Callable<T> receivers, Callable<T> others)
            throws Exception {
        List<Method> methods = Stream.of(type.getMethods())
                .filter(method -> !SKIPPED.contains(method.getName()) && !Modifier.isStatic(method.getModifiers()))
                .filter(method -> Stream.of(method.getParameterTypes())
                        .allMatch(parameter -> parameter == type || VALUES.containsKey(parameter)))
                .sorted(Comparator.comparing(Method::toString))
                .toList();
        assertThat(methods).hasSizeGreaterThan(20);
        for (Method method : methods) {
            for (int i = 0; i <= draws * method.getParameterCount(); i++) {
                try (T receiver = receivers.call();
                        T other = List.of(method.getParameterTypes()).contains(type) ? others.call() : null) {
                    call(
                            method,
                            receiver,
                            Stream.of(method.getParameterTypes())
                                    .map(parameter -> parameter == type ? other : pick(parameter))
                                    .toArray());
                }
            }
        }
    }

    private Object pick(Class<?> parameter) {
        List<?> values = VALUES.get(parameter);
        return values.get(random.nextInt(values.size()));
    }

    private static void call(Method method, Object receiver, Object[] arguments) throws Exception {
        try {
            method.setAccessible(true);
            if (method.invoke(receiver, arguments) instanceof AutoCloseable result) {
                result.close();
            }
        } catch (InvocationTargetException e) {
            assertThat(e.getCause())
                    .as("%s%s", method, Arrays.toString(arguments))
                    .isInstanceOf(Exception.class)
                    .isNotInstanceOfAny(
                            ArithmeticException.class, NegativeArraySizeException.class, ClassCastException.class);
        }
    }
}
