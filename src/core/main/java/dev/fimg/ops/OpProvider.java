package dev.fimg.ops;

import java.util.List;

/**
 * A service that gives names to ops from another jar, so that {@link Ops#parse}, recipe files and the sandbox know
 * them. It is found by fimg's own class loader, once a name is not among the built-in ones.
 */
public interface OpProvider {
    /** Its ops, each made with {@link OpSyntax#of}. */
    List<OpSyntax> ops();
}
