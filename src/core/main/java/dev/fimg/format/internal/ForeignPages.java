package dev.fimg.format.internal;

import dev.fimg.format.Pages;

/** Pages that another process decodes. It lets the sandbox implement a sealed type that must not know of it. */
public non-sealed interface ForeignPages extends Pages {}
