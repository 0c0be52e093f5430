package dev.fimg.ops;

import java.util.List;

final class Noise {
    static final List<OpSyntax> SYNTAX = List.of();

    private Noise() {}
}
