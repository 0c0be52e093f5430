package dev.fimg.ops;

import java.util.List;

final class Morphology {
    static final List<OpSyntax> SYNTAX = List.of();

    private Morphology() {}
}
