package dev.fimg.batch;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Ops;
import dev.fimg.ops.Resize;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The recipe file: a version line, then a line for each op and setting, named as the command's options are. */
final class RecipeText {
    private static final String MAGIC = "fimg-recipe";
    private static final int VERSION = 1;

    /** A setting is written only if it differs from the default's. A flag's value is the empty text. */
    private record Setting(
            String name, Function<Recipe, Optional<?>> value, BiFunction<Recipe, String, Recipe> change) {}

    private static final List<Setting> SETTINGS = List.of(
            load("from", LoadOptions::formatHint, (options, text) -> options.withFormatHint(format(text))),
            load("page", options -> boxed(options.page()), (options, text) -> options.withPage(whole(text))),
            load(
                    "as-stored",
                    options -> flag(!options.autoOrient()),
                    (options, text) -> options.withAutoOrient(!alone(text))),
            load("lenient", options -> flag(options.isLenient()), (options, text) -> options.withLenient(alone(text))),
            load("load-resize", LoadOptions::resize, (options, text) -> options.withResize(resize(text))),
            load(
                    "load-type",
                    options -> options.type().map(RecipeText::word),
                    (options, text) -> options.withType(oneOf(PixelType.values(), text))),
            limit("max-pixels", Limits::maxPixels, (limits, text) -> limits.withMaxPixels(number(text))),
            limit("max-pages", Limits::maxPages, (limits, text) -> limits.withMaxPages(whole(text))),
            limit(
                    "max-total-pixels",
                    Limits::maxTotalPixels,
                    (limits, text) -> limits.withMaxTotalPixels(number(text))),
            limit(
                    "max-stream-bytes",
                    Limits::maxStreamBytes,
                    (limits, text) -> limits.withMaxStreamBytes(number(text))),
            limit(
                    "max-metadata-bytes",
                    Limits::maxMetadataBytes,
                    (limits, text) -> limits.withMaxMetadataBytes(whole(text))),
            load(
                    "allow",
                    options -> options.limits()
                            .allowedFormats()
                            .map(formats ->
                                    joined(formats.stream().map(Format::name).sorted())),
                    (options, text) -> options.withLimits(options.limits()
                            .withAllowedFormats(
                                    items(text).map(RecipeText::format).toArray(Format[]::new)))),
            save("to", Encoding::format, (encoding, text) -> encoding.withFormat(format(text))),
            save(
                    "quality",
                    encoding -> boxed(encoding.quality()),
                    (encoding, text) -> encoding.withQuality(whole(text))),
            save("effort", encoding -> boxed(encoding.effort()), (encoding, text) -> encoding.withEffort(whole(text))),
            save(
                    "lossless",
                    encoding -> flag(encoding.isLossless()),
                    (encoding, text) -> encoding.withLossless(alone(text))),
            save(
                    "progressive",
                    encoding -> flag(encoding.isProgressive()),
                    (encoding, text) -> encoding.withProgressive(alone(text))),
            save(
                    "subsampling",
                    encoding -> encoding.subsampling().map(RecipeText::word),
                    (encoding, text) ->
                            encoding.withSubsampling(oneOf(Encoding.Subsampling.values(), text.replace(":", "")))),
            save(
                    "compression",
                    encoding -> encoding.compression().map(RecipeText::word),
                    (encoding, text) -> encoding.withCompression(oneOf(Encoding.Compression.values(), text))),
            save(
                    "half-float",
                    encoding -> flag(encoding.isHalfFloat()),
                    (encoding, text) -> encoding.withHalfFloat(alone(text))),
            save(
                    "icon-sizes",
                    encoding -> Optional.of(joined(encoding.iconSizes().stream())),
                    (encoding, text) -> encoding.withIconSizes(
                            items(text).mapToInt(RecipeText::whole).toArray())),
            save(
                    "background",
                    encoding -> Optional.of(Colors.format(encoding.background())),
                    (encoding, text) -> encoding.withBackground(Colors.parse(text))),
            save(
                    "strip",
                    encoding -> flag(!encoding.keepsMetadata()),
                    (encoding, text) -> encoding.withMetadata(!alone(text))),
            save(
                    "strip-gps",
                    encoding -> flag(!encoding.keepsGps()),
                    (encoding, text) -> encoding.withGps(!alone(text))));

    private RecipeText() {}

    static String format(Recipe recipe) {
        StringJoiner lines = new StringJoiner("\n", "", "\n").add(MAGIC + " " + VERSION);
        for (Op op : recipe.ops()) {
            lines.add("op " + op.text().orElseThrow(() -> new IllegalStateException(op + " has no text form")));
        }
        for (Setting setting : SETTINGS) {
            Optional<?> value = setting.value.apply(recipe);
            if (!value.equals(setting.value.apply(Recipe.of()))) {
                lines.add((setting.name + " " + value.orElseThrow()).strip());
            }
        }
        return lines.toString();
    }

    private static Format format(String name) {
        return Formats.byName(name)
                .orElseThrow(() -> new IllegalArgumentException("'" + name + "' is not a format; see 'fimg formats'"));
    }

    static Recipe parse(String text) {
        Recipe recipe = null;
        int number = 0;
        for (String line : text.replace("\uFEFF", "")
                .lines()
                .map(RecipeText::withPlainSpaces)
                .map(String::strip)
                .toList()) {
            number++;
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String[] words = line.split("\\s+", 2);
            String value = words.length == 2 ? words[1].replaceFirst("^([\"'])(.*)\\1$", "$2") : "";
            try {
                recipe = recipe == null ? start(words[0], value) : apply(recipe, words[0], value);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("line " + number + ": " + e.getMessage(), e);
            }
        }
        return recipe == null ? start("", "") : recipe;
    }

    /** Pasted lines bring no-break spaces. Only those in quotes are meant. */
    private static String withPlainSpaces(String line) {
        int open = line.indexOf('"');
        int close = line.lastIndexOf('"');
        String plain = line.replace('\u00A0', ' ');
        return open < 0 ? plain : plain.substring(0, open) + line.substring(open, close) + plain.substring(close);
    }

    private static Recipe start(String key, String version) {
        if (!key.equalsIgnoreCase(MAGIC)) {
            throw new IllegalArgumentException("a recipe starts with the line '" + MAGIC + " " + VERSION + "'");
        }
        if (!version.equals(String.valueOf(VERSION))) {
            throw new IllegalArgumentException(
                    "this fimg reads recipes of version " + VERSION + ", not '" + version + "'; upgrade fimg");
        }
        return Recipe.of();
    }

    static Recipe apply(Recipe recipe, String name, String value) {
        if (name.equalsIgnoreCase("op")) {
            return recipe.then(Ops.parse(value));
        }
        Setting setting = SETTINGS.stream()
                .filter(known -> known.name.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + name + "' is not a setting; use op, "
                        + SETTINGS.stream().map(Setting::name).collect(Collectors.joining(", "))));
        try {
            return setting.change.apply(recipe, value.strip());
        } catch (IllegalArgumentException e) {
            String cause = String.valueOf(e.getMessage());
            throw new IllegalArgumentException(cause.startsWith(setting.name) ? cause : setting.name + ": " + cause, e);
        }
    }

    private static Setting load(
            String name,
            Function<LoadOptions, Optional<?>> value,
            BiFunction<LoadOptions, String, LoadOptions> change) {
        return new Setting(
                name,
                recipe -> value.apply(recipe.loadOptions()),
                (recipe, text) -> recipe.from(change.apply(recipe.loadOptions(), text)));
    }

    private static Setting limit(String name, ToLongFunction<Limits> value, BiFunction<Limits, String, Limits> change) {
        return load(
                name,
                options -> Optional.of(value.applyAsLong(options.limits())),
                (options, text) -> options.withLimits(change.apply(options.limits(), text)));
    }

    private static Setting save(
            String name, Function<Encoding, Optional<?>> value, BiFunction<Encoding, String, Encoding> change) {
        return new Setting(
                name,
                recipe -> value.apply(recipe.encoding()),
                (recipe, text) -> recipe.to(change.apply(recipe.encoding(), text)));
    }

    private static Optional<?> flag(boolean on) {
        return on ? Optional.of("") : Optional.empty();
    }

    private static Optional<?> boxed(OptionalInt number) {
        return number.stream().boxed().findFirst();
    }

    private static String joined(Stream<?> items) {
        return items.map(String::valueOf).collect(Collectors.joining(","));
    }

    private static Stream<String> items(String text) {
        return Pattern.compile("[,\\s]+").splitAsStream(text).filter(item -> !item.isEmpty());
    }

    /** {@code S420} is {@code 420}. */
    private static String word(Enum<?> constant) {
        return constant.name().replaceFirst("^S(?=\\d)", "").toLowerCase(Locale.ROOT);
    }

    private static <E extends Enum<E>> E oneOf(E[] constants, String text) {
        return Stream.of(constants)
                .filter(constant -> word(constant).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + text + "' is not one of "
                        + joined(Stream.of(constants).map(RecipeText::word))));
    }

    private static Resize resize(String text) {
        if (Ops.parse(text) instanceof Resize resize) {
            return resize;
        }
        throw new IllegalArgumentException("'" + text + "' is not a fit, a cover or a resize");
    }

    private static long number(String text) {
        if (!text.matches("\\d{1,19}") || new BigInteger(text).bitLength() >= Long.SIZE) {
            throw new IllegalArgumentException("it must be a whole number, not '" + text + "'");
        }
        return Long.parseLong(text);
    }

    private static int whole(String text) {
        return (int) Math.min(Integer.MAX_VALUE, number(text));
    }

    private static boolean alone(String value) {
        if (!value.isEmpty()) {
            throw new IllegalArgumentException("it takes no value; to turn it off, remove the line");
        }
        return true;
    }
}
