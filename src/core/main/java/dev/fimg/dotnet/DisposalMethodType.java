package dev.fimg.dotnet;

/** What becomes of a GIF frame before the next is drawn. */
public enum DisposalMethodType {
    UNSPECIFIED,
    LEAVE,
    BACKGROUND,
    PREVIOUS
}
