package dev.fimg.ops;

import java.util.List;

final class Channels {
    static final List<OpSyntax> SYNTAX = List.of();

    private Channels() {}
}
