package dev.fimg.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Resolves the calls that a page names, such as {@code bitmap.apply(Resize.fit(w, h))}, against the real classes. */
final class Calls {
    private static final List<String> PACKAGES = List.of(
            "dev.fimg",
            "dev.fimg.image",
            "dev.fimg.ops",
            "dev.fimg.io",
            "dev.fimg.format",
            "dev.fimg.batch",
            "dev.fimg.desktop",
            "dev.fimg.gl",
            "dev.fimg.vision",
            "org.ejml.simple",
            "org.ejml.dense.row.factory",
            "java.lang",
            "java.util",
            "java.nio.file",
            "java.net");
    private static final Pattern STEP = Pattern.compile("(new )?(\\w+)(?:\\((.*)\\))?");
    private static final Pattern NAMES_SOMETHING = Pattern.compile("(new )?[A-Z][a-z].*|[a-z]\\w*\\..*\\)");

    private Calls() {}

    /**
     * Fails unless every class, constant and method exists, with that many arguments. A variable is named for its
     * class.
     */
    static void resolve(String expression) {
        List<String> steps = split(expression, '.');
        Matcher first = step(steps.get(0), expression);
        Class<?> type = type(first.group(2), expression);
        if (first.group(1) != null) {
            int count = arguments(first);
            assertThat(type.getConstructors()).as(expression).anyMatch(constructor -> takes(constructor, count));
        }
        boolean isClass = first.group(1) == null && Character.isUpperCase(expression.charAt(0));
        for (String text : steps.subList(1, steps.size())) {
            Matcher step = step(text, expression);
            String name = step.group(2);
            Optional<Class<?>> nested = Stream.of(type.getClasses())
                    .filter(inner -> inner.getSimpleName().equals(name))
                    .findFirst();
            Stream<Field> fields = Stream.of(type.getFields());
            Optional<Class<?>> next = step.group(3) != null
                    ? method(type, name, arguments(step), isClass)
                    : nested.or(() -> fields.filter(field -> field.getName().equals(name))
                            .findFirst()
                            .map(Field::getType));
            assertThat(next)
                    .as("%s of %s in %s", text, type.getName(), expression)
                    .isPresent();
            type = next.get();
            isClass = nested.isPresent();
        }
    }

    private static Optional<Class<?>> method(Class<?> type, String name, int count, boolean isStatic) {
        return Stream.of(type.getMethods())
                .filter(method -> method.getName().equals(name) && takes(method, count) && !method.isBridge())
                .filter(method -> Modifier.isStatic(method.getModifiers()) == isStatic)
                .findFirst()
                .map(Method::getReturnType);
    }

    private static boolean takes(java.lang.reflect.Executable callee, int count) {
        return callee.isVarArgs() ? count >= callee.getParameterCount() - 1 : count == callee.getParameterCount();
    }

    private static int arguments(Matcher step) {
        List<String> arguments = step.group(3).isBlank() ? List.of() : split(step.group(3), ',');
        arguments.stream()
                .map(argument -> argument.replaceFirst("^-", ""))
                .filter(NAMES_SOMETHING.asMatchPredicate())
                .forEach(Calls::resolve);
        return arguments.size();
    }

    private static Matcher step(String text, String expression) {
        Matcher step = STEP.matcher(text);
        assertThat(step.matches())
                .as("%s in %s is a name or a call", text, expression)
                .isTrue();
        return step;
    }

    private static Class<?> type(String word, String expression) {
        String name = Character.toUpperCase(word.charAt(0)) + word.substring(1);
        for (String prefix : PACKAGES) {
            try {
                Class<?> type = Class.forName(prefix + "." + name, false, Calls.class.getClassLoader());
                if (Modifier.isPublic(type.getModifiers())) {
                    return type;
                }
            } catch (ClassNotFoundException elsewhere) {
                continue;
            }
        }
        throw new AssertionError("no public class " + name + ", in " + expression);
    }

    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : separator;
            depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
            if (c == separator && depth == 0) {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        return parts;
    }
}
