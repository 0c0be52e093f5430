package dev.fimg.ops;

import java.util.List;

final class Quantize {
    static final List<OpSyntax> SYNTAX = List.of();

    private Quantize() {}
}
