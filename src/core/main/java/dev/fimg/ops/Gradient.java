package dev.fimg.ops;

import java.util.List;

final class Gradient {
    static final List<OpSyntax> SYNTAX = List.of();

    private Gradient() {}
}
