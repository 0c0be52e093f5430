package dev.fimg.format.internal;

/** A way in which one of FreeImage's plugins needs care. */
public enum Quirk {
    /** It makes a call for every byte or so, which is too slow through unbuffered callbacks. */
    BYTEWISE,
    /** It turns the bitmap upside down while it saves, so it must be given a copy. */
    FLIPS_ON_SAVE,
    /** It survives a stream that fails midway. For the others the stream is read to its end first. */
    STREAMS
}
