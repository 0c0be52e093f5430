package dev.fimg.ops;

import java.util.List;

final class Alpha {
    static final List<OpSyntax> SYNTAX = List.of();

    private Alpha() {}
}
