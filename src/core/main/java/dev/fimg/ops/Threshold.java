package dev.fimg.ops;

import java.util.List;

final class Threshold {
    static final List<OpSyntax> SYNTAX = List.of();

    private Threshold() {}
}
