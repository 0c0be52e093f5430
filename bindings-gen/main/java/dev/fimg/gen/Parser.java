package dev.fimg.gen;

import dev.fimg.gen.Header.CType;
import dev.fimg.gen.Header.Constant;
import dev.fimg.gen.Header.Function;
import dev.fimg.gen.Header.Struct;
import dev.fimg.gen.Header.Variable;
import java.util.ArrayList;
import java.util.List;

/** Parses the declarations of FreeImage.h. */
final class Parser {
    private final Header header;
    private final Tokens tokens;
    private boolean packed;

    private Parser(Header header, Tokens tokens) {
        this.header = header;
        this.tokens = tokens;
    }

    static Header parse(String text) {
        Header header = new Header();
        Parser parser = new Parser(header, new Tokens(Preprocessor.process(text, header)));
        while (!parser.tokens.atEnd()) {
            parser.declaration();
        }
        return header;
    }

    private void declaration() {
        if (tokens.accept(Preprocessor.PACKED)) {
            packed = true;
            return;
        }
        if (tokens.accept(Preprocessor.UNPACKED)) {
            packed = false;
            return;
        }
        if (tokens.accept("FI_ENUM")) {
            enumeration(parenthesisedName());
        } else if (tokens.accept("FI_STRUCT")) {
            String name = parenthesisedName();
            header.structs.put(name, new Struct(name, fields(), packed));
        } else if (tokens.accept("typedef")) {
            typedef();
        } else if (tokens.accept("DLL_API")) {
            CType result = type();
            tokens.accept("DLL_CALLCONV");
            header.functions.add(function(result, tokens.identifier()));
        } else {
            throw tokens.unexpected("a declaration");
        }
        tokens.expect(";");
    }

    private String parenthesisedName() {
        tokens.expect("(");
        String name = tokens.identifier();
        tokens.expect(")");
        return name;
    }

    private void enumeration(String enumName) {
        header.typedefs.put(enumName, new CType("int", 0));
        tokens.expect("{");
        int value = -1;
        do {
            String name = tokens.identifier();
            value = tokens.accept("=") ? number() : value + 1;
            header.constants.put(name, new Constant(name, value, enumName));
        } while (tokens.accept(","));
        tokens.expect("}");
    }

    private void typedef() {
        if (tokens.accept("struct")) {
            tokens.identifier();
            List<Variable> fields = fields();
            String name = tokens.identifier();
            header.structs.put(name, new Struct(name, fields, packed));
            if (tokens.accept(",")) {
                tokens.expect("*");
                header.typedefs.put(tokens.identifier(), new CType(name, 1));
            }
            return;
        }
        CType type = type();
        if (tokens.accept("(")) {
            tokens.accept("DLL_CALLCONV");
            tokens.expect("*");
            String name = tokens.identifier();
            tokens.expect(")");
            header.callbacks.put(name, function(type, name));
        } else {
            header.typedefs.put(tokens.identifier(), type);
        }
    }

    private List<Variable> fields() {
        List<Variable> fields = new ArrayList<>();
        tokens.expect("{");
        while (!tokens.accept("}")) {
            fields.add(variable(type()));
            tokens.expect(";");
        }
        return fields;
    }

    private Function function(CType result, String name) {
        List<Variable> parameters = new ArrayList<>();
        boolean variadic = false;
        tokens.expect("(");
        do {
            if (tokens.accept("...")) {
                variadic = true;
            } else {
                CType type = type();
                if (!type.equals(new CType("void", 0))) {
                    parameters.add(variable(type));
                }
            }
        } while (tokens.accept(","));
        tokens.expect(")");
        return new Function(result, name, parameters, variadic);
    }

    private Variable variable(CType type) {
        String name = tokens.identifier();
        int length = 0;
        if (tokens.accept("[")) {
            length = number();
            tokens.expect("]");
        }
        String defaultValue = null;
        if (tokens.accept("FI_DEFAULT")) {
            tokens.expect("(");
            defaultValue = tokens.next();
            tokens.expect(")");
        }
        return new Variable(type, name, length, defaultValue);
    }

    private CType type() {
        tokens.accept("const");
        String base = tokens.identifier();
        int stars = 0;
        while (tokens.accept("*")) {
            stars++;
        }
        return new CType(base, stars);
    }

    private int number() {
        return (int) Expression.evaluate(tokens, header::valueOf, name -> false);
    }
}
