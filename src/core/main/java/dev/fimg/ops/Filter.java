package dev.fimg.ops;

import java.util.List;

final class Filter {
    static final List<OpSyntax> SYNTAX = List.of();

    private Filter() {}
}
