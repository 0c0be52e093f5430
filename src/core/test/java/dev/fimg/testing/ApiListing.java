package dev.fimg.testing;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a program can rely on in our classes, a fact to a line. A compatible change only adds lines. */
public final class ApiListing {
    private final List<String> facts = new ArrayList<>();

    private ApiListing() {}

    /** Of the module whose tests are running, less its internal packages. */
    public static List<String> ofThisModule() throws IOException {
        Path classes = Path.of("target/classes");
        try (Stream<Path> files = Files.walk(classes)) {
            return of(files.map(file -> classes.relativize(file).toString().replace('/', '.'))
                    .filter(name -> name.endsWith(".class") && !name.matches(".*(\\.internal\\.|-info\\.).*"))
                    .<Class<?>>map(name -> load(name.substring(0, name.length() - ".class".length())))
                    .toList());
        }
    }

    public static List<String> of(Collection<Class<?>> types) {
        ApiListing listing = new ApiListing();
        types.stream().filter(ApiListing::isVisible).forEach(listing::add);
        return listing.facts;
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, ApiListing.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private void add(Class<?> type) {
        String name = type.getName();
        String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
        facts.add((name + ": " + kind + " " + variables(type.getTypeParameters())).strip());
        Set<Class<?>> lineage = new LinkedHashSet<>();
        addLineage(type, lineage);
        boolean open = isOpen(type);
        for (Class<?> owner : lineage) {
            if (owner != type && isVisible(owner)) {
                facts.add(name + ": is a " + owner.getName());
            }
            // What a hidden superclass declares is reached through this class alone.
            if (owner == type || !isVisible(owner)) {
                Stream.of(owner.getDeclaredFields(), owner.getDeclaredMethods(), owner.getDeclaredConstructors())
                        .<Member>flatMap(Stream::of)
                        .filter(member -> !member.isSynthetic() && isVisible(member.getModifiers()))
                        .filter(member -> owner == type || member instanceof Field || member instanceof Method)
                        .forEach(member -> facts.add(name + ": " + describe(member, open)));
            }
        }
        if (open) {
            facts.add(name + ": a subtype implements [" + abstractMethods(type) + "]");
        }
    }

    private static void addLineage(Class<?> type, Set<Class<?>> lineage) {
        if (type != null && type != Object.class && type != Enum.class && type != Record.class && lineage.add(type)) {
            addLineage(type.getSuperclass(), lineage);
            Stream.of(type.getInterfaces()).forEach(parent -> addLineage(parent, lineage));
        }
    }

    private static boolean isOpen(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(each -> isVisible(each.getModifiers())));
    }

    private static String abstractMethods(Class<?> type) {
        return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(method -> method.getName() + "/" + method.getParameterCount())
                .distinct()
                .sorted()
                .collect(joining(", "));
    }

    private static String describe(Member member, boolean open) {
        int kept = Modifier.PROTECTED | Modifier.STATIC | (open || member instanceof Field ? Modifier.FINAL : 0);
        String modifiers = Modifier.toString(member.getModifiers() & kept) + " ";
        if (member instanceof Field field) {
            return (modifiers + field.getGenericType().getTypeName() + " " + field.getName()).strip();
        }
        Executable call = (Executable) member;
        String head = call instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "new";
        String parameters = names(call.getGenericParameterTypes());
        String thrown = names(call.getGenericExceptionTypes());
        return (modifiers
                        + variables(call.getTypeParameters())
                        + head
                        + "("
                        + (call.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
                        + ")"
                        + (thrown.isEmpty() ? "" : " throws " + thrown))
                .strip();
    }

    private static String variables(TypeVariable<?>[] variables) {
        return Stream.of(variables)
                .map(variable -> "<" + variable.getName() + " extends " + names(variable.getBounds()) + "> ")
                .collect(joining());
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(joining(", "));
    }
}
