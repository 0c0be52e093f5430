package dev.fimg.image;

/**
 * A pixel's place, counted from the top left.
 *
 * @param x the column
 * @param y the row
 */
public record Point(int x, int y) {}
