package dev.fimg.format.internal.animation;

/** A rectangle of a canvas. */
record Area(int left, int top, int width, int height) {
    static final Area NONE = new Area(0, 0, 0, 0);

    int right() {
        return left + width;
    }

    int bottom() {
        return top + height;
    }

    boolean isEmpty() {
        return width == 0 || height == 0;
    }

    Area union(Area other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return between(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right(), other.right()),
                Math.max(bottom(), other.bottom()));
    }

    Area intersection(Area other) {
        return between(
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.min(right(), other.right()),
                Math.min(bottom(), other.bottom()));
    }

    static Area between(int left, int top, int right, int bottom) {
        return right > left && bottom > top ? new Area(left, top, right - left, bottom - top) : NONE;
    }
}
