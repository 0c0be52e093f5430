package dev.fimg.ops;

import java.util.List;

final class Blend {
    static final List<OpSyntax> SYNTAX = List.of();

    private Blend() {}
}
