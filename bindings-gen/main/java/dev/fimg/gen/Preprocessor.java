package dev.fimg.gen;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.ToLongFunction;

/**
 * Resolves the header's conditions as a little-endian Unix C compiler would, and records its numeric macros. What is
 * left is plain declarations, with the packing pragmas turned into the words {@link #PACKED} and {@link #UNPACKED}.
 */
final class Preprocessor {
    static final String PACKED = "__packed";
    static final String UNPACKED = "__unpacked";

    /** Macros that the parser reads as keywords. */
    private static final Set<String> SYNTAX =
            Set.of("DLL_API", "DLL_CALLCONV", "FI_DEFAULT", "FI_ENUM", "FI_STRUCT", "NULL");

    private final Header header;
    private final Set<String> defined = new HashSet<>();
    private final Deque<Boolean> conditions = new ArrayDeque<>();
    private final StringBuilder declarations = new StringBuilder();

    private Preprocessor(Header header) {
        this.header = header;
    }

    static String process(String text, Header header) {
        Preprocessor preprocessor = new Preprocessor(header);
        text.replaceAll("(?s)/\\*.*?\\*/|//[^\n]*", " ").lines().forEach(preprocessor::line);
        if (!preprocessor.conditions.isEmpty()) {
            throw new HeaderException("an #if is never closed");
        }
        return preprocessor.declarations.toString();
    }

    private void line(String line) {
        Tokens tokens = new Tokens(line);
        boolean active = !conditions.contains(false);
        if (!tokens.accept("#")) {
            declarations.append(active ? line : "").append('\n');
            return;
        }
        switch (tokens.next()) {
            case "ifdef" -> conditions.push(defined.contains(tokens.identifier()));
            case "ifndef" -> conditions.push(!defined.contains(tokens.identifier()));
            // Debian hides the functions that its build lacks behind "#if 0". Other builds have them.
            case "if" -> conditions.push(line.matches("\\s*#if 0\\s*") || (active && holds(tokens)));
            case "else" -> conditions.push(!conditions.pop());
            case "endif" -> conditions.pop();
            case "include" -> {}
            case "define" -> define(tokens, active);
            case "pragma" -> pragma(tokens, active);
            default -> throw new HeaderException("unknown directive: " + line.strip());
        }
    }

    private boolean holds(Tokens tokens) {
        return evaluate(tokens, name -> header.constants.containsKey(name) ? header.valueOf(name) : 0) != 0;
    }

    private void define(Tokens tokens, boolean active) {
        String name = tokens.identifier();
        if (!active) {
            return;
        }
        defined.add(name);
        if (!tokens.atEnd() && !SYNTAX.contains(name)) {
            header.constants.put(name, new Header.Constant(name, (int) evaluate(tokens, header::valueOf), null));
        }
    }

    private void pragma(Tokens tokens, boolean active) {
        if (active) {
            tokens.expect("pack");
            tokens.expect("(");
            declarations.append(tokens.accept("1") ? PACKED : UNPACKED).append('\n');
            tokens.expect(")");
        }
    }

    private long evaluate(Tokens tokens, ToLongFunction<String> valueOf) {
        long value = Expression.evaluate(tokens, valueOf, defined::contains);
        if (!tokens.atEnd()) {
            throw tokens.unexpected("the end of the line");
        }
        return value;
    }
}
