package dev.fimg.format.internal;

/** A way in which one of FreeImage's plugins needs care. */
enum Quirk {
    /** It makes a call for every byte or so, which is too slow through unbuffered callbacks. */
    BYTEWISE,
    /** It keeps state in static variables, so only one thread may be inside. */
    NOT_REENTRANT,
    /** It turns the bitmap upside down while it saves, so it must be given a copy. */
    FLIPS_ON_SAVE,
    /** It reads and writes the rows in the wrong order. */
    UPSIDE_DOWN,
    /** It survives a stream that fails midway. For the others the stream is read to its end first. */
    STREAMS,
    /** Its files can hold several pages. */
    PAGES,
    /** Its files carry an ICC profile. */
    PROFILES,
    /** It cannot be lossless. */
    ALWAYS_LOSSY,
    /** Some valid files lack the signature, so the extension counts. */
    WEAK_SIGNATURE
}
