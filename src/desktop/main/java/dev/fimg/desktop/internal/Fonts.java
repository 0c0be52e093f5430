package dev.fimg.desktop.internal;

import dev.fimg.desktop.Text;
import java.awt.AWTError;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.font.TextAttribute;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.AttributedString;
import java.text.BreakIterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds fonts, and fails where Java would quietly draw in another font or draw empty boxes. */
final class Fonts {
    private static final Map<String, String> GENERIC = Map.of(
            "sans", Font.SANS_SERIF,
            "sansserif", Font.SANS_SERIF,
            "serif", Font.SERIF,
            "mono", Font.MONOSPACED,
            "monospace", Font.MONOSPACED,
            "monospaced", Font.MONOSPACED);

    private record Version(String path, long length, long modified) {}

    /** Java keeps a file open for each font that it has made, until a collection. */
    private static final Map<Version, Font> FILES = new ConcurrentHashMap<>();

    private static final int MOST_FILES = 32;

    private Fonts() {}

    static Font of(TextSettings settings, double size) {
        List<Font> installed = installed();
        Font font = settings.get("font-file")
                .map(Fonts::read)
                .orElseGet(() -> named(settings.get("font").orElse("sans"), installed));
        int style =
                switch (settings.constant("style", Text.Style.PLAIN)) {
                    case PLAIN -> Font.PLAIN;
                    case BOLD -> Font.BOLD;
                    case ITALIC -> Font.ITALIC;
                    case BOLD_ITALIC -> Font.BOLD | Font.ITALIC;
                };
        return font.deriveFont(style, (float) size);
    }

    /** The paragraph, with each character in the font or, if that lacks it, in an installed one that has it. */
    static AttributedString assign(String paragraph, Font font) {
        AttributedString text = new AttributedString(paragraph, Map.of(TextAttribute.FONT, font));
        BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
        characters.setText(paragraph);
        Font substitute = null;
        for (int start = 0, end; (end = characters.next()) != BreakIterator.DONE; start = end) {
            String visible = paragraph.substring(start, end).replaceAll("[\\p{Cf}\\p{Cc}\\uFE00-\\uFE0F]", "");
            if (font.canDisplayUpTo(visible) >= 0) {
                substitute = substitute(visible, font, substitute);
                text.addAttribute(TextAttribute.FONT, substitute, start, end);
            }
        }
        return text;
    }

    /** The last one comes first, since letters join only within one font. */
    private static Font substitute(String character, Font wanted, @Nullable Font last) {
        if (last != null && last.canDisplayUpTo(character) < 0) {
            return last;
        }
        return Stream.concat(Stream.of(new Font(Font.SANS_SERIF, Font.PLAIN, 1)), installed().stream())
                .map(font -> font.deriveFont(wanted.getStyle(), wanted.getSize2D()))
                .filter(font -> font.canDisplayUpTo(character) < 0)
                .findFirst()
                .orElseThrow(() -> missing(
                        String.format(
                                Locale.ROOT,
                                "no installed font has the character U+%04X; install one for its script, such as a"
                                        + " Noto font, or give a font-file",
                                character.codePointAt(wanted.canDisplayUpTo(character))),
                        null));
    }

    private static Font named(String name, List<Font> installed) {
        String wanted = plain(name);
        String found = Optional.ofNullable(GENERIC.get(wanted))
                .or(() -> Stream.concat(
                                installed.stream().map(font -> font.getFamily(Locale.ROOT)),
                                installed.stream().map(font -> font.getFontName(Locale.ROOT)))
                        .filter(known -> plain(known).equals(wanted))
                        .findFirst())
                .orElseThrow(() -> missing(
                        "the font '" + name + "' is not installed; use sans-serif, serif, monospaced, a name that"
                                + " fc-list shows, or font-file for a file",
                        null));
        return new Font(found, Font.PLAIN, 1);
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    private static Font read(String path) {
        if (FILES.size() > MOST_FILES) {
            FILES.clear();
        }
        File file = new File(path);
        return FILES.computeIfAbsent(new Version(file.getAbsolutePath(), file.length(), file.lastModified()), key -> {
            try {
                return Font.createFont(Font.TRUETYPE_FONT, file);
            } catch (IOException e) {
                throw missing("the font file " + path + " cannot be read; check its path and its rights", e);
            } catch (FontFormatException e) {
                throw missing("the font file " + path + " is not TrueType or OpenType; get a fresh copy", e);
            }
        });
    }

    private static List<Font> installed() {
        String none = "Java finds no fonts on this machine; install fontconfig and a font such as fonts-dejavu-core,"
                + " with a Java that has its font libraries";
        try {
            List<Font> fonts =
                    List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts());
            if (fonts.isEmpty()) {
                throw missing(none, null);
            }
            return fonts;
        } catch (AWTError e) {
            throw missing("the display cannot be reached; unset DISPLAY, or run with -Djava.awt.headless=true", e);
        } catch (UncheckedIOException e) {
            throw e;
        } catch (RuntimeException | LinkageError | InternalError e) {
            // Each JDK has its own way to fail here.
            throw missing(none, e);
        }
    }

    private static UncheckedIOException missing(String message, @Nullable Throwable cause) {
        return new UncheckedIOException("text: " + message, new IOException(message, cause));
    }
}
