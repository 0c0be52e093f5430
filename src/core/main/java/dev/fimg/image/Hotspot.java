package dev.fimg.image;

/**
 * The pixel of a cursor that points.
 *
 * @param x from the left
 * @param y from the top
 */
public record Hotspot(int x, int y) {}
