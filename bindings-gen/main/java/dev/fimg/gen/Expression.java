package dev.fimg.gen;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** Evaluates the integer expressions of conditions, macros and enumerators. */
final class Expression {
    /** Binary operators, loosest first. */
    private static final List<Set<String>> PRECEDENCE =
            List.of(Set.of("||"), Set.of("&&"), Set.of("|"), Set.of("==", "!="), Set.of(">="));

    private final Tokens tokens;
    private final ToLongFunction<String> valueOf;
    private final Predicate<String> isDefined;

    private Expression(Tokens tokens, ToLongFunction<String> valueOf, Predicate<String> isDefined) {
        this.tokens = tokens;
        this.valueOf = valueOf;
        this.isDefined = isDefined;
    }

    /** Consumes one expression from {@code tokens}. */
    static long evaluate(Tokens tokens, ToLongFunction<String> valueOf, Predicate<String> isDefined) {
        return new Expression(tokens, valueOf, isDefined).binary(0);
    }

    private long binary(int level) {
        if (level == PRECEDENCE.size()) {
            return unary();
        }
        long left = binary(level + 1);
        while (PRECEDENCE.get(level).contains(tokens.peek())) {
            String operator = tokens.next();
            long right = binary(level + 1);
            left = switch (operator) {
                case "||" -> truth(left != 0 || right != 0);
                case "&&" -> truth(left != 0 && right != 0);
                case "==" -> truth(left == right);
                case "!=" -> truth(left != right);
                case ">=" -> truth(left >= right);
                default -> left | right;
            };
        }
        return left;
    }

    private long unary() {
        if (tokens.accept("!")) {
            return truth(unary() == 0);
        }
        if (tokens.accept("-")) {
            return -unary();
        }
        if (tokens.accept("(")) {
            long value = binary(0);
            tokens.expect(")");
            return value;
        }
        if (tokens.accept("defined")) {
            tokens.expect("(");
            boolean defined = isDefined.test(tokens.identifier());
            tokens.expect(")");
            return truth(defined);
        }
        if (tokens.peek().matches("0[xX]\\p{XDigit}+|\\d+")) {
            return Long.decode(tokens.next());
        }
        return valueOf.applyAsLong(tokens.identifier());
    }

    private static long truth(boolean value) {
        return value ? 1 : 0;
    }
}
