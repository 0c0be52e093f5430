package dev.fimg.ops.internal;

import dev.fimg.image.Op;
import dev.fimg.image.Rect;
import dev.fimg.ops.Resize;
import dev.fimg.ops.Rotation;
import java.nio.file.Path;
import java.util.List;

/** An op that tells what it will need before it runs. */
public interface Foreseeable {
    /** The files that it reads. */
    List<Path> files();

    /** What it makes of an image with this footprint. */
    Footprint after(Footprint source);

    static List<Path> filesOf(Op op) {
        return op instanceof Foreseeable known ? known.files() : List.of();
    }

    /** An op that tells nothing is taken to keep the footprint. */
    static Footprint after(Op op, Footprint source) {
        if (op instanceof Resize resize) {
            Resize.Plan plan = resize.plan(source.width(), source.height());
            return source.withSize(plan.width(), plan.height());
        }
        if (op instanceof Rotation rotation) {
            Rect bounds = rotation.bounds(source.width(), source.height());
            return source.withSize(bounds.width(), bounds.height());
        }
        return op instanceof Foreseeable known ? known.after(source) : source;
    }
}
