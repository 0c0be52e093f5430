package dev.fimg.ops;

import java.util.List;

final class Compare {
    static final List<OpSyntax> SYNTAX = List.of();

    private Compare() {}
}
