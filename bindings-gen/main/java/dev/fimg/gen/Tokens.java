package dev.fimg.gen;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A cursor over the tokens of some C text. */
final class Tokens {
    private static final Pattern TOKEN = Pattern.compile("\\d+\\.\\d+|\\w+|\\.\\.\\.|&&|\\|\\||[=!<>]=|\\S");

    private final List<String> tokens;
    private int position;

    Tokens(String text) {
        tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
    }

    boolean atEnd() {
        return position == tokens.size();
    }

    /** The next token, or the empty string at the end. */
    String peek() {
        return atEnd() ? "" : tokens.get(position);
    }

    String next() {
        if (atEnd()) {
            throw unexpected("more text");
        }
        return tokens.get(position++);
    }

    boolean accept(String token) {
        boolean found = peek().equals(token);
        if (found) {
            position++;
        }
        return found;
    }

    void expect(String token) {
        if (!accept(token)) {
            throw unexpected("'" + token + "'");
        }
    }

    String identifier() {
        if (!peek().matches("[A-Za-z_]\\w*")) {
            throw unexpected("a name");
        }
        return next();
    }

    HeaderException unexpected(String wanted) {
        List<String> around = tokens.subList(Math.max(0, position - 6), Math.min(tokens.size(), position + 6));
        return new HeaderException(
                "expected " + wanted + " but found '" + peek() + "' in: " + String.join(" ", around));
    }
}
