package dev.fimg.batch;

import dev.fimg.format.Format;
import org.jspecify.annotations.Nullable;

/**
 * An input with what is settled about its output before any work.
 *
 * @param stray whether it is plainly no image
 * @param format the output's format, unless that follows an input that can be read only once
 * @param keepsExtension whether the input's extension stays in the output's name, to tell it from another's
 */
record Job(Input input, boolean stray, @Nullable Format format, boolean keepsExtension) {
    /** What stands for <code>{name}</code>. */
    String name() {
        String fileName = input.fileName();
        int dot = fileName.lastIndexOf('.');
        return keepsExtension || dot < 1 ? fileName : fileName.substring(0, dot);
    }

    Job keepingExtension() {
        return new Job(input, stray, format, true);
    }
}
