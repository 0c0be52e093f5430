package dev.fimg.ops;

import java.util.List;

final class Draw {
    static final List<OpSyntax> SYNTAX = List.of();

    private Draw() {}
}
