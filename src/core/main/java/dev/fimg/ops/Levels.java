package dev.fimg.ops;

import java.util.List;

final class Levels {
    static final List<OpSyntax> SYNTAX = List.of();

    private Levels() {}
}
