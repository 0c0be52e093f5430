package dev.fimg.ops;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.Window;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one argument of an op that looks at a window: a radius, or {@code WIDTHxHEIGHT}. */
record WindowSyntax(String name, int longestSide, Work work) {
    private static final Pattern SIDES = Pattern.compile("(\\d+)\\s*[xX]\\s*(\\d+)");

    interface Work {
        Bitmap apply(Bitmap source, Window window, Backend backend);
    }

    Op ofRadius(int radius) {
        OpText.require("radius", radius, 0, longestSide >> 1);
        return ofSides(2 * radius + 1, 2 * radius + 1);
    }

    Op ofSides(int width, int height) {
        OpText.require("window's width", width, 1, longestSide);
        OpText.require("window's height", height, 1, longestSide);
        Window window = new Window(width, height);
        return OpText.of(name)
                .string(width == height && width % 2 == 1 ? String.valueOf(width / 2) : width + "x" + height)
                .does(source -> work.apply(source, window, Backend.best()));
    }

    Op read(Arguments arguments) {
        String word = arguments.next("radius");
        Matcher sides = SIDES.matcher(word);
        if (sides.matches()) {
            return ofSides(
                    new Arguments(sides.group(1)).nextInt("window's width"),
                    new Arguments(sides.group(2)).nextInt("window's height"));
        }
        return ofRadius(new Arguments(word).nextInt("radius"));
    }
}
