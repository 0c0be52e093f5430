package dev.fimg.ops;

import java.util.List;

final class Fourier {
    static final List<OpSyntax> SYNTAX = List.of();

    private Fourier() {}
}
