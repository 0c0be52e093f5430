package dev.fimg.ops;

import java.util.List;

final class Region {
    static final List<OpSyntax> SYNTAX = List.of();

    private Region() {}
}
